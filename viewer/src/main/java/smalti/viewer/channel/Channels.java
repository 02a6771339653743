package smalti.viewer.channel;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.Spelling;
import smalti.engine.selection.TimeField;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
import smalti.viewer.glyph.Ink;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Reads a mark's channels from its options, each as what its scale takes: numbers, times as numbers, or categories. */
public record Channels(Keys options, MarkContext context) {
    /** How the names of a mark's further channels start, which only tips show. */
    public static final String EXTRA = ":";

    private static final List<String> COMMON = List.of(
            "fill",
            "stroke",
            "opacity",
            "fillOpacity",
            "strokeOpacity",
            "strokeWidth",
            "z",
            "fx",
            "fy",
            "title",
            "filter");

    public Transforms transforms() {
        return new Transforms(context);
    }

    /** Categories, unless it gives numbers or times on an axis that is continuous. */
    public Channel position(Direction direction, Node node) {
        Channel channel = coerced(direction, transforms().read(node));
        boolean isContinuous =
                !context.plot().axis(direction).isDiscrete() && (channel.field().isNumeric() || channel.isTime());
        return isContinuous ? continuous(direction, channel, node) : channel.asCategories();
    }

    /** A number or a time in each row, or throws. */
    public Field measured(Direction direction, Node node) {
        return continuous(direction, coerced(direction, transforms().ofRow(node)), node)
                .field();
    }

    /** Those of the channels that any mark takes, and of {@code more}, that the options give and that are no constants. */
    public Map<String, Channel> styles(Predicate<Node> isOwn, List<String> more) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (String name : Stream.concat(more.stream(), COMMON.stream()).toList()) {
            options.get(name)
                    .filter(node -> !Ink.isConstant(name, node) && !isOwn.test(node))
                    .ifPresent(node -> channels.put(name, style(name, node)));
        }
        options.get("channels")
                .ifPresent(extra -> extra.mapping()
                        .entries()
                        .forEach((name, entry) -> channels.put(
                                EXTRA + name, style(EXTRA, entry.value()).labelled(name.strip()))));
        return channels;
    }

    /** A channel that goes through no position scale. */
    public Channel style(String name, Node node) {
        boolean isColor = Aesthetic.COLOR.channels().contains(name);
        if (isColor
                && node.isText()
                && context.table().find(node.text()).isEmpty()
                && Spelling.suggestion(
                                node.text(),
                                context.table().columns().stream()
                                        .map(ColumnInfo::name)
                                        .toList())
                        .isEmpty()
                && (node.text().startsWith("#") || CssColors.hint(node.text()).isPresent())) {
            CssColors.read(node);
        }
        Channel channel = transforms().read(node);
        Field field = channel.field();
        if (name.equals("filter")) {
            return Channel.own(Sql.cast(Sql.cast(field.value(), SqlType.BOOLEAN), SqlType.INTEGER), channel.level());
        }
        if (name.matches("r|size|rotate|fontSize|strokeWidth|.*[oO]pacity")) {
            return transforms().numeric(channel, node);
        }
        // As text, a large whole number keeps all its digits.
        if (name.matches("z|fx|fy|symbol")
                || (isColor && context.plot().scale(Aesthetic.COLOR).isCategorical())
                || !(field.isNumeric() || channel.isTime())
                || (name.matches("text|title|" + EXTRA)
                        && channel.level() == Channel.Level.ROW
                        && field.type().matches("U?(BIG|HUGE)INT"))) {
            return channel.asCategories();
        }
        return channel.isTime() ? timed(channel, Instant.EPOCH) : channel;
    }

    /** Text on a scale that is said to be of numbers or of times is read as these. A text that is none is an error. */
    private Channel coerced(Direction direction, Channel channel) {
        AxisSpec.Kind kind = context.plot().axis(direction).kind();
        Field text = channel.field();
        if (!text.type().equals("VARCHAR") || (kind != AxisSpec.Kind.NUMBERS && kind != AxisSpec.Kind.TIMES)) {
            return channel;
        }
        String type = kind == AxisSpec.Kind.TIMES ? "TIMESTAMP" : "DOUBLE";
        return Channel.of(
                new Field(text.label(), Sql.cast(text.value(), new SqlType(type)), type, Notation.plain()),
                channel.level());
    }

    private Channel continuous(Direction direction, Channel channel, Node node) {
        if (!channel.isTime()) {
            return transforms().numeric(channel, node);
        }
        Instant near = context.plot()
                .axis(direction)
                .listed()
                .map(domain -> Times.ends(domain).get(0))
                .orElseGet(() -> {
                    Field rough = timed(channel, Instant.EPOCH).field();
                    double first = channel.level().compareTo(Channel.Level.ROW) > 0
                            ? 0
                            : context.range(rough, false).lo();
                    return Double.isNaN(first) ? Instant.EPOCH : ((Times) rough.notation()).instant(first);
                });
        return timed(channel, context.origins().apply(direction, near));
    }

    private static Channel timed(Channel channel, Instant origin) {
        Field field = channel.field();
        return Channel.of(
                Field.of(new TimeField(new ColumnInfo(field.label(), field.type()), field.value(), origin)),
                channel.level());
    }
}
