package smalti.engine.sqltext;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One place where a query reads a table, as opposed to one of its own CTEs.
 *
 * @param isQualified whether a schema comes before the name
 */
record TableUse(String name, boolean isQualified) {
    static List<TableUse> in(DuckParse parse) {
        List<TableUse> uses = new ArrayList<>();
        collect(parse.tree(), Set.of(), uses);
        return uses;
    }

    private static void collect(JsonNode node, Set<String> outerCtes, List<TableUse> uses) {
        Set<String> ctes = new HashSet<>(outerCtes);
        for (JsonNode cte : node.path("cte_map").path("map")) {
            collect(cte.path("value"), ctes, uses);
            ctes.add(Identifiers.fold(cte.path("key").asText()));
        }
        String type = node.path("type").asText();
        if (type.equals("BASE_TABLE")) {
            String name = node.path("table_name").asText();
            boolean isQualified = node.path("qualified_name").path("path").size() > 1;
            if (isQualified || !ctes.contains(Identifiers.fold(name))) {
                uses.add(new TableUse(name, isQualified));
            }
        }
        if (type.equals("RECURSIVE_CTE_NODE")) {
            // Only the second half of a recursive CTE sees the CTE itself.
            collect(node.path("left"), ctes, uses);
            ctes.add(Identifiers.fold(node.path("cte_name").asText()));
        }
        for (JsonNode part : node) {
            if (part.isContainerNode() && !part.has("map")) {
                collect(part, ctes, uses);
            }
        }
    }
}
