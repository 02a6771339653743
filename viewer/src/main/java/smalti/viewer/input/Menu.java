package smalti.viewer.input;

import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.sql.Query;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.interactor.Link;
import smalti.viewer.interactor.Picker;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.supply.Supply;

/** Mosaic's {@code menu}: one choice among listed options, or among the values of a column. */
public final class Menu extends Control {
    /** An option whose value is empty selects all rows. */
    private record Option(String label, Optional<Node> value) {
        boolean holds(Optional<Node> other) {
            return value.map(Params::spelling).equals(other.map(Params::spelling));
        }
    }

    private static final Option ALL = new Option("All", Optional.empty());
    private static final int NARROWEST = 60;
    private static final int WIDEST = 340;
    private static final int MOST_MEASURED = 2000;

    private final Link link;
    private final Optional<Picker> picker;
    private final Optional<Field> field;
    private final List<Option> listed;
    private final Optional<Values> question;
    private final Supply<Bands> supply;
    private Optional<Bands> optionsFor = Optional.empty();
    private List<Option> options = List.of();
    private int width = NARROWEST;

    Menu(Keys keys, InputContext context) {
        super(context.label(keys));
        this.link = context.link();
        this.field = context.field(keys, "VARCHAR");
        this.question = context.column(keys)
                .map(column ->
                        new Values(Query.from(context.table().orElseThrow().name()), column, OptionalInt.empty()));
        this.listed = (question.isPresent() ? keys.get("options") : Optional.of(keys.require("options")))
                .map(Node::list).orElse(List.of()).stream().map(this::option).toList();
        this.supply = context.wiring().filtered();
        this.picker = field.map(own -> new Picker(
                link, new Identity(label()), context.clients(), () -> List.of(own), index -> Optional.empty()));
        keys.get("value")
                .filter(unused -> !link.isParam()
                        || chosen().filter(value -> !value.isNull()).isEmpty())
                .map(this::option)
                .ifPresent(this::choose);
    }

    /** Of the options, in order. */
    public List<String> labels() {
        return options().stream().map(Option::label).toList();
    }

    /** It never shrinks, so that its neighbours stay where they are. */
    @Override
    public Layout.Box size() {
        options();
        return new Layout.Box(labelWidth() + width + 12, HEIGHT, false);
    }

    @Override
    public void request() {
        question.ifPresent(supply::ask);
    }

    @Override
    public Optional<String> failure() {
        return supply.failure();
    }

    @Override
    public void activate() {
        picker.ifPresent(Picker::activate);
    }

    @Override
    public void paint(Pen pen) {
        int index = chosenIndex();
        // A filter may have taken the choice out of the options, and it still holds.
        paintField(
                pen,
                index >= 0
                        ? options().get(index).label()
                        : chosen().filter(value -> !value.isNull())
                                .map(Params::spelling)
                                .orElse(""),
                true,
                14);
        paintArrow(pen, box().getMaxX() - 11, box().getCenterY(), 3.5);
    }

    @Override
    public int cursorAt(Point2D point) {
        return box().contains(point) ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    @Override
    public Optional<Interactor.Gesture> press(Point2D point, boolean isAdding, Prompts prompts) {
        List<Option> offered = options();
        if (box().contains(point)) {
            prompts.choose(box(), labels(), chosenIndex(), index -> choose(offered.get(index)));
        }
        return Optional.empty();
    }

    /** By an option's label, or else by its value. */
    @Override
    public Optional<String> set(String word) {
        choose(options().stream()
                .filter(option -> option.label().equals(word) && !option.equals(ALL))
                .findFirst()
                .or(() -> options().stream()
                        .filter(option ->
                                option.holds(Optional.of(word.equals("NULL") ? Params.NOTHING : Params.valueOf(word)))
                                        || (option.value().isEmpty() && word.matches("|All")))
                        .findFirst())
                .orElseThrow(() -> new SmaltiException(Spelling.unknown("option", word, labels()))));
        return Optional.empty();
    }

    @Override
    public void adopt(Control earlier) {
        if (earlier instanceof Menu menu && !link.isParam() && menu.field.equals(field)) {
            choose(new Option("", menu.chosen()));
        }
    }

    private Option option(Node written) {
        Keys keys = new Keys(
                written instanceof Node.Mapping
                        ? written
                        : new Node.Mapping(written.place(), Map.of("value", new Node.Entry(written.place(), written))));
        Node value = keys.find("value").orElseGet(() -> keys.require("value"));
        Option option = new Option(
                keys.get("label").map(Params::spelling).orElse(Params.spelling(value)),
                Optional.of(value).filter(unused -> link.isParam() || !value.isText("")));
        keys.finish("key of an option");
        return option;
    }

    private List<Option> options() {
        Optional<Bands> values = supply.data();
        if (options.isEmpty() || (values.isPresent() && !values.equals(optionsFor))) {
            optionsFor = values;
            Stream<Option> found = values.stream()
                    .flatMap(bands -> bands.categories().stream())
                    .map(category -> new Option(
                            category.label(),
                            Optional.of(question.orElseThrow().column().valueOf(category))));
            boolean lacksAll = field.isPresent()
                    && listed.stream().allMatch(option -> option.value().isPresent());
            options = Stream.of(lacksAll ? Stream.of(ALL) : Stream.<Option>empty(), listed.stream(), found)
                    .flatMap(some -> some)
                    .toList();
            width = (int) Math.max(
                    width,
                    Math.min(
                            listed.isEmpty() ? WIDEST / 2.0 : WIDEST,
                            32
                                    + options.stream()
                                            .limit(MOST_MEASURED)
                                            .mapToDouble(option -> Fonts.width(Fonts.TICK, option.label()))
                                            .max()
                                            .orElse(0)));
        }
        return options;
    }

    private Optional<Node> chosen() {
        return picker.map(own -> own.picked().stream()
                        .findFirst()
                        .map(tuple -> field.orElseThrow().valueOf(tuple.get(0))))
                .orElseGet(() -> link.value().map(Param::get));
    }

    private int chosenIndex() {
        Optional<Node> chosen = chosen();
        List<Option> all = options();
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).holds(chosen))
                .findFirst()
                .orElse(-1);
    }

    private void choose(Option option) {
        picker.ifPresentOrElse(
                own -> own.set(
                        option
                                .value()
                                .map(value -> List.of(
                                        Category.of(value, field.orElseThrow().isNumeric())))
                                .stream()
                                .toList()),
                () -> link.value().ifPresent(param -> param.set(option.value().orElse(Params.NOTHING))));
    }
}
