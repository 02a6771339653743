package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import smalti.glrender.cpu.CpuRenderer;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.RowCounter;
import smalti.viewer.dashboard.SvgPicture;
import smalti.viewer.inspector.Inspector;

/** An open dashboard in the window: a heading with its tools, the plots, the inspector and the status bar. */
final class DashboardPage extends JPanel {
    private static final int BORDER = 10;

    private final Dashboard dashboard;
    private final JComponent canvas;
    private final Steering steering;
    private final Pointer pointer;
    private final KeyPointer keyPointer;
    private final SidePanel inspector;
    private final JPanel own = new JPanel(new BorderLayout());
    private final ExportProgress exportProgress = new ExportProgress();
    private final AtomicBoolean isCatchUpDue = new AtomicBoolean();
    private Runnable onResize = () -> {};

    /** {@code cancel} gives up on a dashboard whose first data takes too long, and {@code fail} on one that cannot be shown. */
    DashboardPage(
            Dashboard dashboard,
            RendererChoice renderers,
            String rendererName,
            Runnable cancel,
            Consumer<Throwable> fail,
            Runnable showNotes) {
        super(new CardLayout());
        double zoom = UIScale.getUserScaleFactor();
        this.dashboard = dashboard;
        this.canvas = renderers.panel(new DashboardPicture(dashboard, zoom));
        this.steering = new Steering(dashboard, fail);
        this.pointer = new Pointer(dashboard, steering, canvas, zoom);
        this.keyPointer = new KeyPointer(dashboard, canvas, zoom);
        canvas.setMinimumSize(new Dimension(1, 1));
        dashboard.onChange(this::changed);

        this.inspector = new SidePanel(new Inspector(dashboard));
        inspector.setVisible(false);

        JPanel plots = new JPanel(new BorderLayout());
        plots.add(new Heading(dashboard, steering, pointer, showNotes), BorderLayout.NORTH);
        plots.add(canvas, BorderLayout.CENTER);
        add(own);
        own.add(plots, BorderLayout.CENTER);
        own.add(inspector, BorderLayout.EAST);
        own.add(new StatusBar(dashboard, rendererName, pointer::describe, cancel, exportProgress), BorderLayout.SOUTH);
        canvas.setFocusable(true);
        canvas.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                // The inspector's list keeps the arrow keys for as long as it has the focus.
                canvas.requestFocusInWindow();
            }
        });
        canvas.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                dashboard.resize(
                        new Dimension((int) (canvas.getWidth() / zoom), (int) (canvas.getHeight() / zoom)),
                        dashboard.panes().isPresent() ? BORDER / 2 : BORDER);
                onResize.run();
                canvas.repaint();
                steering.resized();
            }
        });
        dashboard.rowCounter().ifPresent(RowCounter::start);
    }

    /** Called on any thread. However many changes come before the Swing thread gets to it, it catches up once. */
    private void changed() {
        canvas.repaint();
        if (!isCatchUpDue.getAndSet(true)) {
            SwingUtilities.invokeLater(() -> {
                isCatchUpDue.set(false);
                if (canvas.isShowing()) {
                    steering.catchUp();
                    dashboard
                            .controls()
                            .refitLater(step -> SwingUtilities.invokeLater(() -> {
                                if (canvas.isShowing()) {
                                    steering.follow(step);
                                }
                            }));
                }
            });
        }
    }

    /** Shows something else in its place, or with nothing, itself again. Its OpenGL context lives on meanwhile. */
    void cover(Optional<JComponent> cover) {
        Stream.of(getComponents()).filter(part -> !part.equals(own)).forEach(this::remove);
        cover.ifPresent(this::add);
        ((CardLayout) getLayout()).last(this);
        revalidate();
    }

    /** The listener runs once the plots have their new places. */
    void onResize(Runnable listener) {
        onResize = listener;
    }

    boolean isCovered() {
        return !own.isVisible();
    }

    Dashboard dashboard() {
        return dashboard;
    }

    JComponent canvas() {
        return canvas;
    }

    Steering steering() {
        return steering;
    }

    Pointer pointer() {
        return pointer;
    }

    KeyPointer keyPointer() {
        return keyPointer;
    }

    SidePanel inspector() {
        return inspector;
    }

    ExportProgress exportProgress() {
        return exportProgress;
    }

    /** What is on screen, {@code scale} times as large. The CPU draws the same picture without a second OpenGL context. */
    BufferedImage toImage(double scale) {
        try (CpuRenderer renderer = new CpuRenderer()) {
            return DashboardPicture.toImage(dashboard, renderer, scale);
        }
    }

    String toSvg(double scale) {
        try (CpuRenderer renderer = new CpuRenderer()) {
            return SvgPicture.of(dashboard, renderer, scale);
        }
    }
}
