package smalti.viewer.spec;

import java.util.Map;

/** An interactor, and the selections under its keys {@code as}, {@code x} and {@code y}. The rest is up to its kind. */
public record InteractorSpec(Node type, Map<String, String> selections, Node.Mapping options) {
    public InteractorSpec {
        selections = Map.copyOf(selections);
    }
}
