package smalti.viewer.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/** A value in a specification, which knows its place. The accessors throw there if it is of another kind. */
public sealed interface Node {
    Place place();

    /** The value as a message would quote it. */
    String describe();

    /** Text, a number, a boolean, null, or the time that a param holds. {@code written} keeps the spelling. */
    record Scalar(Place place, Kind kind, String written) implements Node {
        enum Kind {
            TEXT,
            NUMBER,
            BOOLEAN,
            NULL,
            TIME
        }

        @Override
        public String describe() {
            return kind == Kind.NULL ? "nothing" : kind == Kind.TEXT ? '"' + written + '"' : written;
        }
    }

    record Sequence(Place place, List<Node> items) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public List<Node> items() {
            return items;
        }

        @Override
        public String describe() {
            return "a list";
        }
    }

    /** Entries stay in the order in which they were written. */
    record Mapping(Place place, Map<String, Entry> entries) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        @Override
        public String describe() {
            return entries.isEmpty() ? "{}" : "{" + String.join(", ", entries.keySet()) + "}";
        }
    }

    /** A mapping's value, and the place of its key. */
    record Entry(Place place, Node value) {}

    default boolean isNull() {
        return is(Scalar.Kind.NULL);
    }

    default boolean isNumber() {
        return is(Scalar.Kind.NUMBER);
    }

    default boolean isText() {
        return is(Scalar.Kind.TEXT);
    }

    default boolean isTime() {
        return is(Scalar.Kind.TIME);
    }

    /** The items of a list, or else this alone. */
    default List<Node> items() {
        return List.of(this);
    }

    default boolean isText(String text) {
        return this instanceof Scalar scalar && scalar.written().equals(text);
    }

    /** A number counts as text too, since a column or a plot may be named like one. */
    default String text() {
        if (this instanceof Scalar scalar && (isText() || isNumber() || isTime())) {
            return scalar.written();
        }
        throw expected("text");
    }

    default double number() {
        double number = is(Scalar.Kind.NUMBER) ? Numbers.parse(text()).orElse(Double.NaN) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw expected("a number");
        }
        return number;
    }

    default double positive() {
        if (number() <= 0) {
            throw expected("a number above 0");
        }
        return number();
    }

    default double between(int least, int most) {
        if (number() < least || number() > most) {
            throw expected("a number from " + least + " to " + most);
        }
        return number();
    }

    default boolean bool() {
        if (this instanceof Scalar scalar && is(Scalar.Kind.BOOLEAN)) {
            return Boolean.parseBoolean(scalar.written());
        }
        throw expected("true or false");
    }

    default List<Node> list() {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        }
        throw expected("a list");
    }

    default List<Node> list(int size) {
        if (list().size() != size) {
            throw expected("a list of " + size);
        }
        return list();
    }

    default Mapping mapping() {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        throw expected("keys with values");
    }

    /** Looks this text up; {@code kind} says what it names. */
    default <T> T oneOf(String kind, Map<String, T> choices) {
        T choice = choices.get(text());
        if (choice == null) {
            throw place().error(Spelling.unknown(kind, text(), choices.keySet()));
        }
        return choice;
    }

    default SmaltiException expected(String what) {
        return place().error("expected " + what + ", but found " + describe());
    }

    private boolean is(Scalar.Kind kind) {
        return this instanceof Scalar scalar && scalar.kind() == kind;
    }
}
