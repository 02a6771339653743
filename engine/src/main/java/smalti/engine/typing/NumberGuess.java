package smalti.engine.typing;

import java.math.BigInteger;
import java.util.Optional;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.SqlType;

/** That a column holds numbers with one decimal mark. */
final class NumberGuess extends Guess {
    /** A double holds every whole number of so many digits. */
    private static final int SAFE_DIGITS = 15;

    private final DecimalMark mark;
    private final Occurrences padded = new Occurrences();
    private final Occurrences unusual = new Occurrences();
    private final Occurrences beyondDouble = new Occurrences();
    private final Occurrences beyondLong = new Occurrences();
    private Optional<String> marked = Optional.empty();
    private boolean hasFraction;
    private boolean fitsUnsigned = true;

    NumberGuess(DecimalMark mark) {
        this.mark = mark;
    }

    DecimalMark mark() {
        return mark;
    }

    /** A cell with a point or a comma, which the other mark would read differently. */
    Optional<String> marked() {
        return marked;
    }

    @Override
    boolean accepts(String text, long line) {
        boolean isPlain = mark.isPlain(text);
        String digits = isPlain ? text : mark.respell(text);
        if (digits == null) {
            return false;
        }
        if (!isPlain && !digits.endsWith("Infinity")) {
            unusual.add(line, text);
        }
        if (marked.isEmpty() && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
            marked = Optional.of(text);
        }
        int start = DecimalMark.afterSign(digits, 0);
        int end = DecimalMark.afterDigits(digits, start);
        if (end < digits.length()) {
            hasFraction = true;
            // An id that a spreadsheet has written with ".0".
            if (end - start > SAFE_DIGITS
                    && digits.substring(end).matches("\\.0*")
                    && !fitsDouble(new BigInteger(digits.substring(0, end)))) {
                beyondDouble.add(line, text);
            }
        } else {
            noteWhole(digits, start, line);
        }
        return true;
    }

    /** Why these are names rather than amounts, if they are: a number would lose some of their digits. */
    Optional<String> reasonToStayText() {
        if (hasFraction) {
            return Optional.empty();
        }
        if (padded.any()) {
            return Optional.of("its numbers have leading zeros, such as " + padded.first());
        }
        return beyondLong.any() && !fitsUnsigned
                ? Optional.of("its numbers pass 64 bits, such as " + beyondLong.first())
                : Optional.empty();
    }

    @Override
    CellReader reader(String column, Remarks remarks) {
        SqlType type = hasFraction || (beyondLong.any() && !fitsUnsigned)
                ? SqlType.DOUBLE
                : beyondLong.any() ? SqlType.UBIGINT : SqlType.BIGINT;
        if (unusual.any()) {
            remarks.add("in " + column + ", " + unusual.first() + " is read as " + mark.respell(unusual.example())
                    + "; --decimal or --types reads it otherwise");
        }
        if (type.equals(SqlType.DOUBLE) && beyondDouble.any()) {
            remarks.add(column + " is DOUBLE, which rounds " + beyondDouble.first() + "; --types can keep it as text");
        }
        return CellReader.of(type, mark, DateOrder.DMY);
    }

    private void noteWhole(String digits, int start, long line) {
        int length = digits.length() - start;
        fitsUnsigned &= digits.charAt(0) != '-';
        if (length > 1 && digits.charAt(start) == '0') {
            padded.add(line, digits);
        }
        if (length > SAFE_DIGITS) {
            BigInteger whole = new BigInteger(digits);
            fitsUnsigned &= whole.bitLength() <= Long.SIZE;
            if (whole.bitLength() >= Long.SIZE) {
                beyondLong.add(line, digits);
            }
            if (!fitsDouble(whole)) {
                beyondDouble.add(line, digits);
            }
        }
    }

    private static boolean fitsDouble(BigInteger whole) {
        return whole.abs().bitLength() - whole.getLowestSetBit() <= 53;
    }
}
