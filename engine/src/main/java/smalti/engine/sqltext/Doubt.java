package smalti.engine.sqltext;

/** Gives up reading, since the model might not mean what the text means. The text is then passed through. */
final class Doubt extends RuntimeException {
    Doubt(String about) {
        super(about, null, false, false);
    }

    static void unless(boolean isSure, String about) {
        if (!isSure) {
            throw new Doubt(about);
        }
    }
}
