package smalti.viewer.channel;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Bands;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** The query for some channels, which groups by the rest if any is an aggregate, and the reading of its answer. Thread-safe. */
public final class Outputs {
    private final Map<String, Channel> channels;

    /** For each channel, the first that has the same value, whose column it shares. */
    private final Map<String, String> columns = new HashMap<>();

    /** The categories of the last answer, which the next mostly has again. */
    private final Map<String, Bands> categories = new ConcurrentHashMap<>();

    public Outputs(Map<String, Channel> channels) {
        this.channels = Collections.unmodifiableMap(new LinkedHashMap<>(channels));
        Map<Expr, String> firsts = new HashMap<>();
        this.channels.forEach(
                (name, channel) -> columns.put(name, firsts.computeIfAbsent(channel.selected(), unused -> name)));
    }

    public Map<String, Channel> channels() {
        return channels;
    }

    public Outputs with(String name, Channel channel) {
        Map<String, Channel> more = new LinkedHashMap<>(channels);
        more.put(name, channel);
        return new Outputs(more);
    }

    public Outputs only(BiPredicate<String, Channel> keeps) {
        Map<String, Channel> kept = new LinkedHashMap<>(channels);
        kept.entrySet().removeIf(entry -> !keeps.test(entry.getKey(), entry.getValue()));
        return new Outputs(kept);
    }

    /** With the number of rows in each group, which also makes it group. */
    public Outputs counted() {
        return with(Rows.WEIGHT, Channel.COUNT);
    }

    /** With whether a row, or any row of a group, meets a highlight's condition. */
    public Outputs lit(Expr condition) {
        Expr flag = new Expr.When(condition, Sql.whole(1), Sql.whole(0));
        return condition.equals(Sql.TRUE)
                ? this
                : with(
                        Rows.LIT,
                        aggregates()
                                ? Channel.own(Sql.aggregate("max", flag), Channel.Level.AGGREGATE)
                                : Channel.own(flag, Channel.Level.ROW));
    }

    public boolean aggregates() {
        return has(Channel.Level.AGGREGATE);
    }

    public boolean has(Channel.Level level) {
        return channels.values().stream().anyMatch(channel -> channel.level() == level);
    }

    /** The names of the channels that tell rows apart, with the positions first. */
    public List<String> keys() {
        return channels.keySet().stream()
                .filter(name -> channel(name).level() == Channel.Level.ROW)
                .toList();
    }

    public Channel channel(String name) {
        return Objects.requireNonNull(channels.get(name), name);
    }

    /** Channels with equal values share one column. */
    public String nameOf(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    public Query query(Query rows) {
        Query query = rows;
        boolean groups = aggregates();
        for (Map.Entry<String, Channel> entry : channels.entrySet()) {
            if (nameOf(entry.getKey()).equals(entry.getKey())) {
                Expr value = entry.getValue().selected();
                query = groups && entry.getValue().level() == Channel.Level.ROW
                        ? query.selectGroup(entry.getKey(), value)
                        : query.select(entry.getKey(), value);
            }
        }
        return channels.isEmpty() ? query.select("row", Sql.whole(1)) : query;
    }

    public Rows read(Batch answer) {
        Map<String, Column> read = new LinkedHashMap<>();
        channels.forEach((name, channel) -> {
            Column column = channel.isCategorical()
                    ? Column.ofCategories(answer, nameOf(name), categories.computeIfAbsent(name, unused ->
                            (Bands) channel.notation()))
                    : channel.read(answer, nameOf(name));
            column.bands().ifPresent(bands -> categories.put(name, bands));
            read.put(name, column);
        });
        return Rows.of(answer.rowCount(), read);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outputs that && channels.equals(that.channels);
    }

    @Override
    public int hashCode() {
        return channels.keySet().hashCode();
    }
}
