package smalti.engine.sqltext;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** DuckDB's own parse of one SELECT, without locations, so two are equal if they differ only in layout. */
record DuckParse(JsonNode tree) {
    private static final int DEEPEST_JSON = 4000;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_JSON)
                    .build())
            .build());
    private static final List<String> LOCATIONS = List.of("query_location", "query_location_length");
    private static final List<String> READING_NODES =
            List.of("SELECT_NODE", "SET_OPERATION_NODE", "RECURSIVE_CTE_NODE", "CTE_NODE");
    /** Other table functions can write files, change settings or run further SQL. */
    private static final Pattern READING_FUNCTIONS = Pattern.compile(
            "read_(parquet|(csv|json|ndjson)(_auto)?)|parquet_scan|range|generate_series|unnest|repeat|json_(each|tree)");

    private static final String ONLY_SELECT = "only a SELECT is allowed";

    /** Throws with DuckDB's reason unless the text is exactly one SELECT that only reads. The text is never run. */
    static DuckParse of(Session session, String sql) {
        DuckParse parse = ofBuiltIn(session, sql);
        for (ObjectNode node : parse.nodes()) {
            String function = node.path("function").path("function_name").asText();
            if (node.path("type").asText().equals("TABLE_FUNCTION")
                    && !READING_FUNCTIONS.matcher(Identifiers.fold(function)).matches()) {
                throw new SmaltiException(
                        "SQL may only read tables and data files, so it cannot call " + function + "()");
            }
        }
        return parse;
    }

    /** For DuckDB's own macros, which may call any table function. */
    static DuckParse ofBuiltIn(Session session, String sql) {
        JsonNode answer = serialize(session, sql);
        if (answer.path("error").asBoolean()) {
            String reason = answer.path("error_message").asText();
            String pivots = sql.matches("(?is).*\\bpivot\\b.*") ? ", and a PIVOT must list its values with IN" : "";
            throw new SmaltiException(reason.startsWith("Only SELECT") ? ONLY_SELECT + pivots : reason);
        }
        JsonNode statements = answer.path("statements");
        if (statements.size() != 1) {
            throw new SmaltiException("expected one statement, but found " + statements.size());
        }
        DuckParse parse = new DuckParse(statements.path(0).path("node"));
        for (ObjectNode node : parse.nodes()) {
            node.remove(LOCATIONS);
            // A WITH clause can hold a statement that writes.
            String type = node.path("type").asText();
            if (type.endsWith("_NODE") && !READING_NODES.contains(type)) {
                throw new SmaltiException(ONLY_SELECT);
            }
        }
        return parse;
    }

    /** Whether it has an expression of one of DuckDB's classes, such as SUBQUERY. */
    boolean has(String expressionClass) {
        return nodes().stream().anyMatch(node -> node.path("class").asText().equals(expressionClass));
    }

    /** The functions that it calls, operators included. */
    List<String> functions() {
        return tree.findValuesAsText("function_name");
    }

    /** The first part of each name that it takes for a column. */
    List<String> columns() {
        return tree.findValues("column_names").stream()
                .map(parts -> parts.path(0).asText())
                .toList();
    }

    /** Whether an output has a {@code *} or COLUMNS of its own, and so stands for any number of columns. */
    boolean expands() {
        return hasStar(tree.path("select_list"));
    }

    private static boolean hasStar(JsonNode node) {
        boolean found = node.path("class").asText().equals("STAR");
        for (JsonNode part : node) {
            found |= !part.has("node") && hasStar(part);
        }
        return found;
    }

    private List<ObjectNode> nodes() {
        List<JsonNode> all = new ArrayList<>(List.of(tree));
        for (int next = 0; next < all.size(); next++) {
            all.get(next).forEach(all::add);
        }
        return all.stream()
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList();
    }

    private static JsonNode serialize(Session session, String sql) {
        Query parsing = Query.from(new Relation.Function("range", Sql.whole(1), Map.of()))
                .select("json", Sql.call("json_serialize_sql", Sql.text(sql)));
        try (Batch result = session.query(parsing, new WorkHandle())) {
            return JSON.readTree(String.valueOf(result.column("json").getObject(0)));
        } catch (JsonProcessingException failure) {
            throw new SmaltiException("it is too long or too deeply nested", failure);
        }
    }
}
