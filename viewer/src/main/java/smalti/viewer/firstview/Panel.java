package smalti.viewer.firstview;

/**
 * One plot of a first view, before it has a size.
 *
 * @param weight its share of a row's width
 * @param body its marks, interactors and attributes, as the entries of a mapping in a specification
 */
record Panel(String name, double weight, String body) {}
