package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.util.TransferPair;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Trees;

/** Queries that differ only in what they select from the same groups, run as one. */
record Consolidation(List<Query> members) {
    /** What compatible queries share. Empty for one whose outputs bear on which rows it has, or on their order. */
    static Optional<Query> shapeOf(Query query) {
        boolean isCompatible = Trees.aggregates(query)
                && query.onlyGroups()
                && Trees.nodes(query).stream()
                        .noneMatch(node -> node instanceof Expr.Raw
                                || (node instanceof Expr.Call call
                                        && call.function().matches("unnest|unlist")));
        return isCompatible ? Optional.of(query.withOutputs(List.of())) : Optional.empty();
    }

    Query query() {
        if (members.size() == 1) {
            return members.get(0);
        }
        List<Query.Output> outputs = new ArrayList<>();
        members.forEach(member -> member.outputs()
                .forEach(output -> outputs.add(new Query.Output("column" + outputs.size(), output.value()))));
        return members.get(0).withOutputs(outputs);
    }

    /** Takes over the result, and gives each member's own. */
    List<Batch> split(Batch whole) {
        if (members.size() == 1) {
            return List.of(whole);
        }
        try (whole) {
            List<Batch> parts = new ArrayList<>();
            int next = 0;
            for (Query member : members) {
                List<FieldVector> columns = new ArrayList<>();
                for (Query.Output output : member.outputs()) {
                    FieldVector column = whole.column("column" + next++);
                    TransferPair move = column.getTransferPair(output.name(), column.getAllocator());
                    move.transfer();
                    columns.add((FieldVector) move.getTo());
                }
                parts.add(new Batch(new VectorSchemaRoot(columns)));
            }
            return parts;
        }
    }
}
