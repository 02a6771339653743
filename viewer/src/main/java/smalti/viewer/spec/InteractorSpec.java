package smalti.viewer.spec;

import java.util.Map;

/**
 * An interactor, and the selections under its keys {@code as}, {@code by}, {@code x} and {@code y}. The rest is up to its kind.
 *
 * @param mark the position from 0 of the mark that it works on: the last one with data before it
 */
public record InteractorSpec(Node type, int mark, Map<String, String> selections, Node.Mapping options) {
    public InteractorSpec {
        selections = Map.copyOf(selections);
    }

    /** The type of the one that comes with the mark of this name. */
    public static final String OF_CLUSTERS = "clusters";
}
