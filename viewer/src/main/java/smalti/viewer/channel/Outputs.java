package smalti.viewer.channel;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.supply.Rows;

/** The query for some channels, which groups by the rest if any is an aggregate, and the reading of its answer. */
public record Outputs(Map<String, Channel> channels) {
    public Outputs {
        channels = Collections.unmodifiableMap(new LinkedHashMap<>(channels));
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
        Expr value = channel(name).selected();
        return channels.keySet().stream()
                .filter(other -> channel(other).selected().equals(value))
                .findFirst()
                .orElseThrow();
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
        Rows rows = Rows.of(answer.rowCount());
        Map<Expr, String> names = new HashMap<>();
        for (Map.Entry<String, Channel> entry : channels.entrySet()) {
            rows = rows.with(
                    entry.getKey(),
                    entry.getValue()
                            .read(
                                    answer,
                                    names.computeIfAbsent(entry.getValue().selected(), unused -> entry.getKey())));
        }
        return rows;
    }
}
