package smalti.viewer.spec;

import java.util.List;
import java.util.Map;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/**
 * What a specification's {@code params} hold besides the kinds of its selections.
 *
 * @param values the first values of the params that are no selections
 * @param includes for each selection, those whose clauses it also gets
 */
public record Params(Map<String, Node> values, Map<String, List<String>> includes) {
    public static final Params NONE = new Params(Map.of(), Map.of());

    public Params {
        values = Map.copyOf(values);
        includes = Map.copyOf(includes);
    }

    public List<String> includedBy(String selection) {
        return includes.getOrDefault(selection, List.of());
    }

    /** Whether the clauses of one selection are also those of another. */
    public boolean reaches(String from, String to) {
        return from.equals(to) || includedBy(to).stream().anyMatch(included -> reaches(from, included));
    }

    /** A word as a param's value: a number or a boolean if it reads as one. */
    public static Node valueOf(String word) {
        Node.Scalar.Kind kind = Numbers.parse(word).isPresent()
                ? Node.Scalar.Kind.NUMBER
                : word.matches("true|false") ? Node.Scalar.Kind.BOOLEAN : Node.Scalar.Kind.TEXT;
        return new Node.Scalar(Place.of("the value " + word), kind, word);
    }

    /** A word as text, whatever it looks like. */
    public static Node text(String word) {
        return new Node.Scalar(Place.of("the value " + word), Node.Scalar.Kind.TEXT, word);
    }

    /** The same value, with its faults blamed on the place that refers to it. */
    public static Node at(Place place, Node value) {
        return value instanceof Node.Scalar scalar ? new Node.Scalar(place, scalar.kind(), scalar.written()) : value;
    }

    public static Expr toSql(Node value) {
        Node.Scalar scalar = (Node.Scalar) value;
        return switch (scalar.kind()) {
            case NULL -> Sql.NULL;
            case BOOLEAN -> new Expr.Bool(value.bool());
            case TEXT -> Sql.text(value.text());
            case NUMBER ->
                value.text().matches("[-+]?\\d{1,18}")
                        ? Sql.whole(Long.parseLong(value.text()))
                        : Sql.real(value.number());
        };
    }
}
