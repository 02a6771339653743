package smalti.engine.typing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways of writing numbers. Each takes the other's mark, a space or an apostrophe between thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");
    private static final Pattern FORTRAN = Pattern.compile("[-+]?\\d*\\.\\d+[dD][-+]\\d+");

    /** From full-width letters to the plain ones. */
    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    private final char mark;
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.grouped =
                Pattern.compile("[-+]?[1-9]\\d{0,2}([" + other + " '’])\\d{3}(?:\\1\\d{3})*+(?:[" + mark + "]\\d+)?");
    }

    /** The number as Java spells it, which is the very same string where that will do. Null for anything else. */
    @Nullable
    String respell(String text) {
        if (isPlain(text)) {
            return text.replace(mark, '.');
        }
        char first = text.charAt(0);
        if (first != 'i' && first != 'I' && Character.isLetter(first)) {
            return null;
        }
        String signed = withLeadingSign(inAscii(text));
        if (INFINITY.matcher(signed).matches()) {
            return signed.startsWith("-") ? "-Infinity" : "Infinity";
        }
        if (mark == '.' && FORTRAN.matcher(signed).matches()) {
            return signed.replaceFirst("[dD]", "e");
        }
        Matcher groups = grouped.matcher(signed);
        String digits = groups.matches() ? signed.replace(groups.group(1), "") : signed;
        return isPlain(digits) ? digits.replace(mark, '.') : null;
    }

    /** A sign, digits with at most one mark, and an exponent. By hand, because nearly every cell of a file comes here. */
    boolean isPlain(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == mark) {
            start = end + 1;
            end = afterDigits(text, start);
            digits += end - start;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            start = afterSign(text, end + 1);
            end = afterDigits(text, start);
            digits = end - start;
        }
        return digits > 0 && end == text.length();
    }

    static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static String inAscii(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            char letter = letters[at];
            letters[at] = letter >= '！' && letter <= '～'
                    ? (char) (letter - FULL_WIDTH_SHIFT)
                    : letter == '−' || letter == '–' ? '-' : Character.isSpaceChar(letter) ? ' ' : letter;
        }
        return new String(letters);
    }

    /** Accounts write -5 as (5) or 5-. */
    private static String withLeadingSign(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }
}
