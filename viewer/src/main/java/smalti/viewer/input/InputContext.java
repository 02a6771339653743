package smalti.viewer.input;

import java.util.Optional;
import java.util.Set;
import smalti.engine.Engine;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Identity;
import smalti.engine.table.Table;
import smalti.viewer.interactor.Link;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Wiring;

/**
 * What an input is made with, besides its options.
 *
 * @param link what it sets, which for an input with no {@code as} nothing follows
 * @param wiring its line to the rows of {@code table} that pass its filter
 * @param loading cancels what the input reads while it is made
 */
public record InputContext(
        Engine engine, String name, Link link, Optional<Table> table, Wiring wiring, WorkHandle loading) {
    /** The column that its values come from. */
    Optional<Field> column(Keys options) {
        return table.map(from -> {
            Node name = options.require("column");
            return Field.of(name.place().blame(() -> from.column(name.text())));
        });
    }

    /** The column that its clauses are about, unless it only sets a value. */
    Optional<Field> field(Keys options, String usualType) {
        Optional<Node> column = options.get("column");
        Optional<Node> name = options.get("field").or(() -> column);
        if (name.isEmpty() && !link.filtered().isEmpty()) {
            throw options.place().error("expected the key field, for the column that this input filters");
        }
        return name.filter(unused -> !link.isParam())
                .map(node -> node.place()
                        .blame(() -> link.field(
                                node.text(),
                                table.flatMap(from -> from.find(node.text()))
                                        .map(ColumnInfo::type)
                                        .orElse(usualType))));
    }

    String label(Keys options) {
        return options.get("label")
                .or(() -> options.peek("column"))
                .map(Node::text)
                .orElse(name);
    }

    /** Under cross-filtering an input is not filtered by its own clause. */
    Set<Identity> clients() {
        return table.isEmpty() ? Set.of() : Set.of(wiring.filtered().identity());
    }
}
