package smalti.engine.coordinator;

/** A cube or a pre-aggregated table that is ready, and the client that it was built for. */
public record Holding(Route route, String client, long bytes) {}
