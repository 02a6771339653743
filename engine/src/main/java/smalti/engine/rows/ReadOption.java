package smalti.engine.rows;

import java.nio.charset.Charset;
import java.util.Locale;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/** Something that a user can say about how to read a table: as {@code --ID}, as a key in a specification, or in a dialog. */
public enum ReadOption {
    TABLE("NAME", "Which of the file's tables, by name or by number from 1.", ".+"),
    ENCODING("NAME", "The text's encoding, such as utf-8 or windows-1251.", ".+"),
    DELIMITER("CHAR", "What separates fields: a character, tab or space.", "[^\\r\\n\"]|tab|space|\\\\t"),
    QUOTE("CHAR", "What encloses a field: a character, or none.", "[^\\s\\w]|none"),
    HEADER("LINE", "The line with the columns' names, or none.", "[1-9]\\d{0,8}|none"),
    FOOTER("N", "How many rows at the end are no data.", "\\d{1,6}"),
    SHORT_ROWS("skip|pad", "Whether a row with too few fields is left out or filled up.", "skip|pad"),
    DECIMAL("point|comma", "The decimal mark.", "point|comma"),
    DATES("dmy|mdy", "Whether 01/02/2024 starts with the day or the month.", "dmy|mdy"),
    MISSING("WORD,...", "The words for a missing value, in place of the usual ones, or none.", ".+"),
    TYPES(
            "COLUMN=TYPE,...",
            "Read these columns as number, time, boolean or text.",
            "(.+?=\\s*(number|time|boolean|text)\\s*(,|$))+");

    private final String form;
    private final String help;
    private final String pattern;

    ReadOption(String form, String help, String pattern) {
        this.form = form;
        this.help = help;
        this.pattern = pattern;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What its value looks like. */
    public String form() {
        return form;
    }

    public String help() {
        return help;
    }

    /** Throws unless it can have this value. */
    void check(String value) {
        if (!value.matches(pattern)) {
            throw new SmaltiException("--" + id() + " cannot be \"" + value + "\"; it takes " + form + ". " + help);
        }
        if (this == ENCODING && !(value.matches("\\w[-\\w.:+]*") && Charset.isSupported(value))) {
            throw new SmaltiException(Spelling.unknown(
                    "encoding", value, Charset.availableCharsets().keySet()));
        }
    }
}
