package smalti.engine.sqltext;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.ColumnInfo;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Trees;

/**
 * Resolves the names of one SELECT as DuckDB's binder does: a column of the source comes first, then an output's alias.
 *
 * @param outputs under the names by which the text can refer to them, which are empty where it cannot
 */
record SelectNames(Source source, List<Query.Output> outputs) implements Names {
    @Override
    public Expr resolve(String name) {
        return column(name).orElseGet(() -> {
            boolean hasOtherMeaning =
                    Identifiers.same(name, source.name()) || BUILT_IN.contains(Identifiers.fold(name));
            Doubt.unless(!hasOtherMeaning, "a name that may be no alias");
            return output(name).orElseThrow(() -> new Doubt("an unknown name"));
        });
    }

    @Override
    public Expr resolveIn(String relation, String name) {
        Doubt.unless(Identifiers.same(relation, source.name()), "a field of a struct");
        return column(name).orElseThrow(() -> new Doubt("an unknown column"));
    }

    @Override
    public Optional<String> typeOf(Expr.Column column) {
        return source.column(column.name()).map(ColumnInfo::type);
    }

    /** For a key of ORDER BY that is just a name: an alias comes first. */
    Names aliasFirst() {
        return name -> output(name).orElseGet(() -> resolve(name));
    }

    /**
     * For HAVING: outside aggregates, an alias hides a column that is in no group. For one that is, DuckDB's choice
     * depends on how the groups were written.
     */
    Names afterGrouping(List<Expr> groups) {
        return new Grouped(this, groups);
    }

    private record Grouped(SelectNames scope, List<Expr> groups) implements Names {
        @Override
        public Expr resolve(String name) {
            Expr first = scope.resolve(name);
            Expr alias = scope.output(name).orElse(first);
            if (alias.equals(first)) {
                return first;
            }
            boolean isInAGroup =
                    groups.stream().anyMatch(group -> Trees.nodes(group).contains(first));
            Doubt.unless(!isInAGroup, "a name that is both an alias and a part of a group");
            return alias;
        }

        @Override
        public Expr resolveIn(String relation, String name) {
            return scope.resolveIn(relation, name);
        }

        @Override
        public Names insideAggregate() {
            return scope;
        }
    }

    private Optional<Expr> column(String name) {
        return source.column(name).map(column -> Sql.column(column.name()));
    }

    private Optional<Expr> output(String name) {
        List<Expr> values = outputs.stream()
                .filter(output -> Identifiers.same(output.name(), name))
                .map(Query.Output::value)
                .distinct()
                .toList();
        Doubt.unless(values.size() <= 1, "a name that several outputs have");
        return values.stream().findFirst();
    }
}
