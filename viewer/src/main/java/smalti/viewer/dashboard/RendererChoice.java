package smalti.viewer.dashboard;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import smalti.engine.error.SmaltiException;
import smalti.glrender.cpu.CpuPanel;
import smalti.glrender.cpu.CpuRenderer;
import smalti.glrender.gl.GlPanel;
import smalti.glrender.gl.GlRenderer;
import smalti.glrender.gl.GlUnavailableException;
import smalti.glrender.layer.Picture;
import smalti.glrender.layer.Renderer;

/** Which renderer draws. Thread-safe. */
public final class RendererChoice {
    /** What the user asked for. With no wish, OpenGL is taken where there is any. */
    public enum Kind {
        GL,
        CPU
    }

    private interface GlMaker<T> {
        T make() throws GlUnavailableException;
    }

    private final Optional<Kind> asked;
    private final Consumer<String> warnings;
    private volatile boolean usesGl;

    public RendererChoice(Optional<Kind> asked, Consumer<String> warnings) {
        this.asked = asked;
        this.warnings = warnings;
        this.usesGl = !asked.equals(Optional.of(Kind.CPU));
    }

    /** Starts OpenGL if it has not been started, which is slow. Later calls to the other methods are then quick. */
    public String name() {
        return choose(GlRenderer::describe, () -> "cpu");
    }

    /** Starts OpenGL in the background, while the data loads. A failure is reported when a renderer is asked for. */
    public void warmUp() {
        Runnable probe = () -> {
            try {
                GlRenderer.describe();
            } catch (GlUnavailableException remembered) {
                // The probe keeps its outcome.
            }
        };
        if (usesGl) {
            Thread thread = new Thread(probe, "smalti-gl-probe");
            thread.setDaemon(true);
            thread.start();
        }
    }

    public Renderer open() {
        return choose(GlRenderer::open, CpuRenderer::new);
    }

    public JComponent panel(Picture picture) {
        return choose(() -> GlPanel.create(picture), () -> new CpuPanel(picture));
    }

    private <T> T choose(GlMaker<T> gl, Supplier<T> cpu) {
        try {
            return usesGl ? gl.make() : cpu.get();
        } catch (GlUnavailableException unavailable) {
            if (asked.isPresent()) {
                throw new SmaltiException("OpenGL is not available: " + unavailable.getMessage(), unavailable);
            }
            giveUpGl(unavailable);
            return cpu.get();
        }
    }

    private synchronized void giveUpGl(GlUnavailableException cause) {
        if (usesGl) {
            usesGl = false;
            warnings.accept("OpenGL is not available (" + cause.getMessage() + "), so the CPU renderer draws");
        }
    }
}
