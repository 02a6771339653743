package smalti.engine.coordinator;

/** What the coordinator is busy with: how many of its clients wait for the database, and whether a build runs. */
public record Activity(int waitingClients, int clients, boolean isBuilding) {
    public boolean isIdle() {
        return waitingClients == 0 && !isBuilding;
    }
}
