package smalti.viewer.spec;

import java.util.List;
import java.util.Optional;

/**
 * One plot.
 *
 * @param name its own name, or else its position from 1
 */
public record PlotSpec(
        Place place,
        String name,
        int width,
        int height,
        Margins margins,
        AxisSpec x,
        AxisSpec y,
        ColorSpec color,
        Optional<MapSpec> map,
        List<MarkSpec> marks,
        List<InteractorSpec> interactors)
        implements Layout {
    /** The room around the data, where the axes go. */
    public record Margins(int left, int top, int right, int bottom) {}

    public PlotSpec {
        marks = List.copyOf(marks);
        interactors = List.copyOf(interactors);
    }

    public AxisSpec axis(Direction direction) {
        return direction.pick(x, y);
    }

    @Override
    public List<PlotSpec> plots() {
        return List.of(this);
    }
}
