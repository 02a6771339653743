package smalti.viewer.spec;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * What a specification's {@code params} hold besides the kinds of its selections.
 *
 * @param values the first values of the params that are no selections
 * @param includes for each selection, those whose clauses it also gets
 * @param lists those of the params that are lists, as they are written, with the names of other params in them
 */
public record Params(Map<String, Node> values, Map<String, List<String>> includes, Map<String, Node> lists) {
    public static final Params NONE = new Params(Map.of(), Map.of(), Map.of());

    /** The value of a selection that has no clause. */
    public static final Node NOTHING = new Node.Scalar(Place.of("no value"), Node.Scalar.Kind.NULL, "null");

    public Params {
        values = Map.copyOf(values);
        includes = Map.copyOf(includes);
        lists = Map.copyOf(lists);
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

    /** A word as a value of the same kind as another. A list is written as in a specification. */
    public static Node like(Node example, String word) {
        if (example instanceof Node.Sequence) {
            return list(YamlParser.parse("the value " + word, word).list());
        }
        return example.isTime() ? time(word) : example.isText() ? text(word) : valueOf(word);
    }

    /** A word as text, whatever it looks like. */
    public static Node text(String word) {
        return new Node.Scalar(Place.of("the value " + word), Node.Scalar.Kind.TEXT, word);
    }

    /** What some params hold just now. */
    public static Map<String, Node> valuesOf(Map<String, Param<Node>> params) {
        return params.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().get()));
    }

    /** A time, in ISO's notation. */
    public static Node time(String iso) {
        return new Node.Scalar(Place.of("the value " + iso), Node.Scalar.Kind.TIME, iso);
    }

    public static Node list(List<Node> values) {
        return new Node.Sequence(NOTHING.place(), values);
    }

    /** The same value, with its faults blamed on the place that refers to it. */
    public static Node at(Place place, Node value) {
        if (value instanceof Node.Sequence list) {
            return new Node.Sequence(
                    place, list.items().stream().map(item -> at(place, item)).toList());
        }
        return value instanceof Node.Scalar scalar ? new Node.Scalar(place, scalar.kind(), scalar.written()) : value;
    }

    /** For people to read, and the same for equal values. */
    public static String spelling(Node value) {
        if (value instanceof Node.Sequence list) {
            return list.items().stream().map(Params::spelling).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isNull()
                ? "null"
                : value.isNumber()
                        ? Numbers.exact(value.number())
                        : value instanceof Node.Scalar scalar ? scalar.written() : value.describe();
    }

    public static Expr toSql(Node value) {
        if (value instanceof Node.Sequence list) {
            return new Expr.Call(
                    "list_value", list.items().stream().map(Params::toSql).toList());
        }
        if (!(value instanceof Node.Scalar scalar)) {
            throw value.expected("a value or a list of them");
        }
        return switch (scalar.kind()) {
            case NULL -> Sql.NULL;
            case TIME ->
                Sql.call(
                        "timezone",
                        Sql.text("UTC"),
                        Sql.cast(
                                Sql.text(value.text()
                                        + (value.text().matches(".*:.*(Z|[-+].*)")
                                                ? ""
                                                : value.text().contains(":") ? "Z" : "T00:00:00Z")),
                                SqlType.TIMESTAMPTZ));
            case BOOLEAN -> new Expr.Bool(value.bool());
            case TEXT -> Sql.text(value.text());
            case NUMBER ->
                value.text().matches("[-+]?\\d{1,18}")
                        ? Sql.whole(Long.parseLong(value.text()))
                        : Sql.real(value.number());
        };
    }
}
