package smalti.engine.selection;

/**
 * How a selection's clauses become one predicate.
 *
 * @param cross whether a clause leaves the clients of its own plot alone
 * @param empty whether having no clauses selects no rows, rather than all
 */
public record Resolution(Method method, boolean cross, boolean empty) {
    public static final Resolution INTERSECT = new Resolution(Method.INTERSECT, false, false);
    public static final Resolution CROSSFILTER = new Resolution(Method.INTERSECT, true, false);

    /** A row must pass every clause, any clause, or the newest clause. */
    public enum Method {
        INTERSECT,
        UNION,
        LAST
    }
}
