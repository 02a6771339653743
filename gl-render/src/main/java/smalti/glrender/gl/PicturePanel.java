package smalti.glrender.gl;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.awt.GLJPanel;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import smalti.glrender.cpu.CpuPainter;
import smalti.glrender.layer.Picture;
import smalti.glrender.layer.Scene;
import smalti.glrender.sampling.PanelSurface;

/**
 * The component behind {@link GlPanel}. The CPU draws any frame that OpenGL cannot: when the panel is not showing, is
 * painted at another scale than its screen's, or the driver has failed. Owned by the Swing thread.
 */
class PicturePanel extends GLJPanel {
    private final Picture picture;
    private final CpuPainter fallback = new CpuPainter();
    private @Nullable ScenePainter painter;

    /** The frame's scene, until OpenGL has drawn it. */
    private @Nullable Scene pending;

    private boolean driverFailed;
    private int cpuFrames;

    PicturePanel(Picture picture) {
        super(OffscreenContext.capabilities());
        this.picture = picture;
        setSkipGLOrientationVerticalFlip(true);
        setOpaque(true);
        addGLEventListener(new Listener());
    }

    static JComponent showing(Picture picture) {
        return new PicturePanel(picture);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        PanelSurface surface = PanelSurface.of(this, g);
        Scene scene = picture.scene(surface.width(), surface.height(), surface.scale());
        if (driverFailed || !isShowing() || !paintWithGl(scene, surface, g)) {
            fallback.paint(scene, surface, g);
            cpuFrames++;
        }
        surface.finish(g, scene, picture);
    }

    /** JOGL's own printing throws unless it has been set up first. */
    @Override
    public void print(Graphics g) {
        paint(g);
    }

    @Override
    public void removeNotify() {
        fallback.release();
        super.removeNotify();
    }

    int cpuFrames() {
        return cpuFrames;
    }

    boolean holdsGlResources() {
        return painter != null;
    }

    private boolean paintWithGl(Scene scene, PanelSurface surface, Graphics2D g) {
        Graphics2D pixels = surface.pixelGraphics(g);
        pending = scene;
        try {
            // JOGL stretches its image over the size in Swing units. This makes that an exact copy at any scale.
            pixels.scale((double) scene.width() / getWidth(), (double) scene.height() / getHeight());
            super.paintComponent(pixels);
            return pending == null;
        } catch (GLException e) {
            driverFailed = true;
            System.err.println("OpenGL failed, so the CPU draws from now on: " + GlProbe.reason(e));
            return false;
        } finally {
            pending = null;
            pixels.dispose();
        }
    }

    private final class Listener implements GLEventListener {
        @Override
        public void init(GLAutoDrawable drawable) {
            GL3 gl = drawable.getGL().getGL3();
            painter = new ScenePainter(gl, ScenePainter.samplerRounds(gl));
        }

        @Override
        public void display(GLAutoDrawable drawable) {
            Scene scene = pending;
            if (painter != null
                    && scene != null
                    && scene.width() == drawable.getSurfaceWidth()
                    && scene.height() == drawable.getSurfaceHeight()) {
                painter.paint(scene, scene.bounds());
                painter.endFrame();
                pending = null;
            }
        }

        @Override
        public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {
            // Each frame sets its own viewport.
        }

        @Override
        public void dispose(GLAutoDrawable drawable) {
            if (painter != null) {
                painter.dispose();
                painter = null;
            }
        }
    }
}
