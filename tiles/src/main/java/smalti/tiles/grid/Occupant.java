package smalti.tiles.grid;

/** A thing that lies in one cell of a patch, and is drawn for itself. Immutable. */
public interface Occupant {
    long column();

    long row();

    /** Roughly how much memory it holds. */
    long bytes();
}
