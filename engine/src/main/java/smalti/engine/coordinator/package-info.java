/**
 * Keeps every client's result up to date as selections change, by the fastest route that is ready.
 *
 * <p>All state here has one owner, the coordinator's thread. Other threads post work to it, and the database is used
 * only by the workers of a {@link smalti.engine.coordinator.WorkerPool}.
 */
@NullMarked
package smalti.engine.coordinator;

import org.jspecify.annotations.NullMarked;
