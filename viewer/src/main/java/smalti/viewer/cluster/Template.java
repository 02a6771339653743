package smalti.viewer.cluster;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.viewer.axis.Figures;
import smalti.viewer.channel.Channels;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Node;

/** A text with columns in braces, such as {@code "{name}: {mass} kg"}, as SQL. {@code {count}} is filled in when it is drawn. */
final class Template {
    private static final String COUNT = "\u0001";
    private static final Pattern PART = Pattern.compile("\\{([^{}]+)}|[^{]+|\\{");
    private static final int LONGEST = 1000;

    private Template() {}

    /** Anything but a text is a channel, and gives its value. */
    static Expr read(Node node, Channels channels) {
        Table table = channels.context().table();
        boolean isChannel = !node.isText() || table.find(node.text()).isPresent();
        Stream<Expr> parts = isChannel
                ? Stream.of(spelt(channels.transforms().ofRow(node).field()))
                : PART.matcher(node.text()).results().map(part -> {
                    String name = part.group(1);
                    return name == null
                            ? Sql.text(part.group())
                            : name.equals("count") && table.find(name).isEmpty()
                                    ? Sql.text(COUNT)
                                    : spelt(Field.of(node.place().blame(() -> table.column(name))));
                });
        return Sql.call(
                "left",
                new Expr.Call(
                        "concat", Stream.concat(Stream.of(Sql.text("")), parts).toList()),
                Sql.whole(LONGEST));
    }

    static String filled(String stored, int count) {
        return stored.replace(COUNT, Figures.count(count));
    }

    private static Expr spelt(Field field) {
        return field.isNumeric() && !field.isWhole()
                ? Sql.call("printf", Sql.text("%.5g"), field.finite())
                : field.asText();
    }
}
