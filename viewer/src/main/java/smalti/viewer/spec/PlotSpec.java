package smalti.viewer.spec;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One plot, for some values of the params that its attributes name.
 *
 * @param name its own name, or else its position from 1
 * @param aspectRatio how many times as long a unit is along x as along y, if that is asked for
 * @param clips whether marks are cut off at the frame unless they say otherwise
 * @param written what it is read from again when a param changes
 */
public record PlotSpec(
        String name,
        int width,
        int height,
        Margins margins,
        AxisSpec x,
        AxisSpec y,
        ColorSpec color,
        Map<Aesthetic, ScaleSpec> scales,
        OptionalDouble aspectRatio,
        boolean clips,
        Optional<MapSpec> map,
        List<MarkSpec> marks,
        List<InteractorSpec> interactors,
        PlotAttributes written)
        implements Layout {
    /** The room around the data, where the axes go. */
    public record Margins(int left, int top, int right, int bottom) {}

    public PlotSpec {
        scales = Map.copyOf(scales);
        marks = List.copyOf(marks);
        interactors = List.copyOf(interactors);
    }

    public Place place() {
        return written.attributes().place();
    }

    public AxisSpec axis(Direction direction) {
        return direction.pick(x, y);
    }

    public ScaleSpec scale(Aesthetic aesthetic) {
        return Objects.requireNonNull(scales.get(aesthetic));
    }

    @Override
    public List<PlotSpec> plots() {
        return List.of(this);
    }

    /** The same for other values of the params. Its size stays, and so do the axes of a map. */
    public PlotSpec with(Map<String, Node> values) {
        if (written.params().stream().noneMatch(values::containsKey)) {
            return this;
        }
        PlotSpec next = written.read(name, marks, interactors, values, new Warnings());
        return map.isPresent() ? next.charted(margins, x, y, map, marks) : next;
    }

    /** As a map has it. */
    public PlotSpec charted(
            Margins room, AxisSpec across, AxisSpec up, Optional<MapSpec> chart, List<MarkSpec> projected) {
        return new PlotSpec(
                name,
                width,
                height,
                room,
                across,
                up,
                color,
                scales,
                aspectRatio,
                clips,
                chart,
                projected,
                interactors,
                written);
    }
}
