package smalti.viewer.spec;

/** The two directions of a plot. */
public enum Direction {
    X,
    Y;

    /** As in a specification's keys. */
    public String id() {
        return pick("x", "y");
    }

    public Direction other() {
        return pick(Y, X);
    }

    public <T> T pick(T forX, T forY) {
        return this == X ? forX : forY;
    }
}
