package smalti.viewer.input;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntConsumer;

/** Opens the parts of inputs that only a window has. Each lies on or below a box, which is given in layout pixels. */
public interface Prompts {
    /** {@code chosen} is -1 for none. */
    void choose(Rectangle box, List<String> labels, int chosen, IntConsumer onPick);

    void type(Rectangle box, Search search);
}
