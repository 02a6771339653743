package smalti.engine.rows;

import org.jspecify.annotations.Nullable;

/**
 * What a file says that a column's values are. Each part is "" where it says nothing.
 *
 * @param ucd the Virtual Observatory's word for the quantity, such as {@code pos.eq.ra}
 */
public record Meaning(String unit, String ucd) {
    public static final Meaning UNKNOWN = new Meaning("", "");

    public static Meaning of(@Nullable String unit, @Nullable String ucd) {
        return new Meaning(unit == null ? "" : unit.strip(), ucd == null ? "" : ucd.strip());
    }
}
