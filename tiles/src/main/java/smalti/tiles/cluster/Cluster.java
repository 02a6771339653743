package smalti.tiles.cluster;

/** An object on one level, and how many rows it stands for there, itself included. {@code text} is its own, or "". */
public record Cluster(Member object, int count, String text) {}
