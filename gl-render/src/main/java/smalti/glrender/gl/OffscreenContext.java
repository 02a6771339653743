package smalti.glrender.gl;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.util.function.Function;

/** An OpenGL 3.3 core context with no window. Any thread may use it, one at a time. */
final class OffscreenContext {
    private final GLAutoDrawable drawable;

    OffscreenContext() {
        GLCapabilities capabilities = capabilities();
        try {
            drawable = GLDrawableFactory.getFactory(capabilities.getGLProfile())
                    .createDummyAutoDrawable(null, true, capabilities, null);
            // JOGL makes the context at the first display.
            drawable.display();
        } catch (RuntimeException e) {
            throw new GLException("the display gives no OpenGL context", e);
        }
    }

    static GLCapabilities capabilities() {
        GLCapabilities capabilities = new GLCapabilities(GLProfile.get(GLProfile.GL3));
        capabilities.setAlphaBits(8);
        capabilities.setDepthBits(0);
        capabilities.setDoubleBuffered(false);
        return capabilities;
    }

    <T> T call(Function<GL3, T> work) {
        GLContext context = drawable.getContext();
        if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
            throw new GLException("cannot make an OpenGL context current");
        }
        try {
            return work.apply(context.getGL().getGL3());
        } finally {
            context.release();
        }
    }

    /** Frees the context, and with it every texture and program. */
    void destroy() {
        drawable.destroy();
    }
}
