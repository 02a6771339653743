package smalti.viewer.spec;

import java.util.List;
import java.util.Properties;

/** The keys that Mosaic knows in each part of a specification, whether or not Smalti honours them. */
public enum Vocabulary {
    PLOT,
    MARK,
    INTERACTOR,
    INPUT,
    LEGEND,
    TABLE,
    SOURCE,
    TRANSFORM;

    private static final Properties NAMES = TextFiles.properties("vocabulary.properties");

    List<String> keys() {
        return List.of(NAMES.getProperty(name(), "").split(" "));
    }
}
