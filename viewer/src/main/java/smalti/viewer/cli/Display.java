package smalti.viewer.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import smalti.engine.error.SmaltiException;

/** Whether there is a screen that someone could be looking at. */
public final class Display {
    private Display() {}

    /** False under the Xvfb that the launch script starts, which is there only for OpenGL's sake. */
    public static boolean isAvailable() {
        if ("virtual".equals(System.getProperty("smalti.display")) || GraphicsEnvironment.isHeadless()) {
            return false;
        }
        try {
            return GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError unreachable) {
            throw new SmaltiException(
                    "cannot reach the display " + System.getenv("DISPLAY") + "; unset DISPLAY to work without one",
                    unreachable);
        }
    }
}
