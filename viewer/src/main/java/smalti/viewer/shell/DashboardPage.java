package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import smalti.engine.error.SmaltiException;
import smalti.glrender.cpu.CpuRenderer;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.RowCounter;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.DashboardSpec;

/** An open dashboard in the window: a heading, the plots, and the status bar. */
final class DashboardPage extends JPanel {
    /** The size has to rest this long before rasters are asked for again. */
    private static final int RESIZE_REST_MILLIS = 150;

    private static final int BORDER = 10;

    private final Dashboard dashboard;
    private final JComponent canvas;
    private final double zoom = UIScale.getUserScaleFactor();

    /** {@code cancel} gives up on a dashboard whose first data takes too long, and {@code fail} on one that cannot be shown. */
    DashboardPage(
            Dashboard dashboard,
            RendererChoice renderers,
            String rendererName,
            Runnable cancel,
            Consumer<Throwable> fail) {
        super(new BorderLayout());
        this.dashboard = dashboard;
        this.canvas = renderers.panel(new DashboardPicture(dashboard, zoom));
        canvas.setName("canvas");
        canvas.setMinimumSize(new Dimension(1, 1));
        dashboard.onChange(canvas::repaint);

        Pointer pointer = new Pointer(dashboard, canvas, zoom);
        StatusBar status = new StatusBar(dashboard, rendererName, pointer::describe, cancel);
        add(heading(), BorderLayout.NORTH);
        add(canvas, BorderLayout.CENTER);
        add(status, BorderLayout.SOUTH);

        Timer rest = new Timer(RESIZE_REST_MILLIS, event -> {
            try {
                dashboard.request();
                pointer.reactivate();
            } catch (SmaltiException failure) {
                fail.accept(failure);
            }
        });
        rest.setRepeats(false);
        canvas.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                dashboard.resize(
                        new Dimension((int) (canvas.getWidth() / zoom), (int) (canvas.getHeight() / zoom)), BORDER);
                canvas.repaint();
                rest.restart();
            }
        });
        dashboard.rowCounter().ifPresent(RowCounter::start);
    }

    Dashboard dashboard() {
        return dashboard;
    }

    JComponent canvas() {
        return canvas;
    }

    void clearBrushes() {
        interactors().forEach(Interactor::clear);
    }

    /** What is on screen, at twice its resolution. The CPU draws the same picture without a second OpenGL context. */
    BufferedImage toImage() {
        try (CpuRenderer renderer = new CpuRenderer()) {
            return DashboardPicture.toImage(dashboard, renderer, 2);
        }
    }

    private Stream<Interactor> interactors() {
        return dashboard.plots().stream().flatMap(plot -> plot.interactors().stream());
    }

    private JComponent heading() {
        DashboardSpec spec = dashboard.spec();
        JLabel detail = Widgets.label(" ", Widgets.MUTED);
        JButton clear = Widgets.button("Clear brushes", this::clearBrushes);
        clear.setToolTipText("Esc");
        clear.setFocusable(false);

        JPanel heading = Widgets.styled(
                new JPanel(new BorderLayout(UIScale.scale(16), 0)), Widgets.PAPER + "; border: 10,16,0,18");
        heading.add(Widgets.label(spec.title(), "font: +3 $semibold.font"), BorderLayout.WEST);
        heading.add(detail, BorderLayout.CENTER);
        heading.add(clear, BorderLayout.EAST);
        String description = spec.description().replaceAll("\\s+", " ");
        Widgets.whileShowing(heading, 40, () -> {
            String brushes =
                    interactors().flatMap(brush -> brush.describe().stream()).collect(Collectors.joining("   ·   "));
            detail.setText(brushes.isEmpty() ? description : brushes);
            clear.setEnabled(!brushes.isEmpty());
        });
        return heading;
    }
}
