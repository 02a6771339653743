package smalti.viewer.dashboard;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import smalti.viewer.input.Control;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.workspace.PaneSpecs;

/** Where a dashboard's plots and controls lie, and how large it is. Owned by the UI thread. */
final class Floor {
    private final Layout written;
    private final List<Plot> plots;
    private final List<Control> controls;
    private final Optional<PaneBoard> panes;
    private Layout layout;
    private Dimension size;

    /** What the plots are stretched over, unless they have their own sizes. */
    private Optional<Rectangle> area = Optional.empty();

    Floor(Layout written, List<Plot> plots, List<Control> controls, Optional<PaneBoard> panes) {
        this.written = written;
        this.plots = plots;
        this.controls = controls;
        this.panes = panes;
        this.layout = sized();
        this.size = naturalSize();
        place();
    }

    Dimension naturalSize() {
        return panes.isPresent()
                ? new Dimension(PaneSpecs.WIDTH, PaneSpecs.HEIGHT)
                : new Dimension(layout.width(), layout.height());
    }

    Dimension size() {
        return new Dimension(size);
    }

    void resize(Dimension next, int border) {
        size = new Dimension(next);
        area = Optional.of(new Rectangle(border, border, next.width - 2 * border, next.height - 2 * border));
        place();
    }

    /** Makes room for what the controls show now. Returns whether that has moved anything. */
    boolean refit() {
        Layout next = sized();
        if (next.equals(layout)) {
            return false;
        }
        layout = next;
        size = area.isEmpty() ? naturalSize() : size;
        place();
        return true;
    }

    private Layout sized() {
        Iterator<Control> next = controls.iterator();
        return written.sized(() -> next.next().size());
    }

    private void place() {
        if (panes.isPresent()) {
            panes.get().place(area.orElse(new Rectangle(naturalSize())));
            return;
        }
        Iterator<Plot> nextPlot = plots.iterator();
        Iterator<Control> nextControl = controls.iterator();
        Iterator<Rectangle> next = area.map(room -> Arrangement.filling(layout, room))
                .orElseGet(() -> Arrangement.natural(layout))
                .iterator();
        for (Layout part : layout.parts()) {
            if (part instanceof PlotSpec) {
                nextPlot.next().setBounds(next.next());
            } else {
                nextControl.next().setBounds(next.next());
            }
        }
    }
}
