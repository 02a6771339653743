package smalti.glrender.gl;

import java.awt.GraphicsEnvironment;
import javax.swing.JComponent;
import smalti.glrender.layer.Picture;

/** Makes Swing components that show a picture with OpenGL. */
public final class GlPanel {
    // Not the component itself, because merely loading a GLJPanel starts JOGL, and the probe must come first.
    private GlPanel() {}

    /** A lightweight component. This waits for {@link GlRenderer#describe()}, so let that finish off the Swing thread. */
    public static JComponent create(Picture picture) throws GlUnavailableException {
        GlRenderer.describe();
        if (GraphicsEnvironment.isHeadless()) {
            throw new GlUnavailableException("no display (Java runs headless)", null);
        }
        return PicturePanel.showing(picture);
    }
}
