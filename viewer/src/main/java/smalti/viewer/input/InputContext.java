package smalti.viewer.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.Engine;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Param;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.viewer.spec.Node;

/**
 * What an input is made with, besides its options. It sets either {@code param} or {@code selection}.
 *
 * @param filtered the tables that the selection filters
 * @param loading cancels what the input reads while it is made
 */
public record InputContext(
        Engine engine,
        Map<String, Table> tables,
        Optional<Param<Node>> param,
        Optional<Selection> selection,
        List<Table> filtered,
        WorkHandle loading) {}
