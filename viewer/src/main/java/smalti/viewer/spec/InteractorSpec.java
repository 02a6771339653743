package smalti.viewer.spec;

/** An interactor and the selection that it publishes to. What {@code options} may hold is up to its kind. */
public record InteractorSpec(Node type, String selection, Node.Mapping options) {}
