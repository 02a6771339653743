package smalti.engine.coordinator;

/** The order in which waiting work starts. */
enum Priority {
    VISIBLE,
    PRE_AGGREGATION,
    PREFETCH
}
