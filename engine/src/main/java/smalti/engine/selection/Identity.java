package smalti.engine.selection;

/** Stands for one interactor or one client in a selection. Equal only to itself; the name is for logs. */
public final class Identity {
    private final String name;

    public Identity(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
