package smalti.viewer.interactor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.viewer.spec.Direction;

/**
 * What an interactor is made with, besides its options.
 *
 * @param columns the column that the plot shows along a direction, if it shows one
 * @param clients the plot's own, which cross-filtering leaves alone
 * @param filtered the tables that the selection filters, each of which must have the interactor's columns
 */
public record InteractorContext(
        String plot,
        Selection selection,
        Function<Direction, Optional<String>> columns,
        Set<Identity> clients,
        List<Table> filtered) {}
