package smalti.viewer.mark;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Param;
import smalti.engine.table.Table;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.plot.Mark;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Place;
import smalti.viewer.spec.References;
import smalti.viewer.spec.Vocabulary;

/** Makes marks from their descriptions. */
public final class Marks {
    private Marks() {}

    /**
     * May query the table for its extent, so it is never called on the Swing thread.
     *
     * @param params all of the dashboard's
     * @param tables those that a param may name
     */
    public static Mark create(
            MarkSpec spec, MarkContext context, Map<String, Param<Node>> params, Map<String, Table> tables) {
        Optional<String> tableParam = spec.data().flatMap(MarkSpec.Data::tableParam);
        Set<String> names = new TreeSet<>(References.in(spec.options()));
        names.addAll(context.plot().written().params());
        spec.highlight().ifPresent(highlight -> names.addAll(References.in(highlight.options())));
        tableParam.ifPresent(names::add);
        names.retainAll(params.keySet());
        return names.isEmpty()
                ? make(spec, context)
                : new ParamMark(
                        names,
                        params,
                        context.loading(),
                        (values, handle) -> make(
                                spec,
                                context.with(
                                        values,
                                        tableParam
                                                .map(values::get)
                                                .map(name -> name.oneOf("table", tables))
                                                .orElse(context.table()),
                                        handle)));
    }

    private static Mark make(MarkSpec spec, MarkContext context) {
        Node.Mapping bound = References.bind(spec.options(), context.values()).mapping();
        Keys options = new Keys(
                spec.data().filter(MarkSpec.Data::isListed).isPresent()
                        ? ListedChannels.addTo(bound, spec.type().text(), context.table())
                        : bound);
        Mark mark = spec.type()
                .place()
                .blame(() -> spec.type().oneOf("mark", Kinds.BY_NAME).apply(new MarkBuilder(spec, options, context)));
        options.finish(spec.type().text() + " option", Vocabulary.MARK, context.warnings());
        return mark;
    }

    /** A mark over a recording or an image. It reads a sample of the file, so it is never called on the Swing thread. */
    public static Mark create(MarkSpec spec, ArrayContext context) {
        Place place = spec.type().place();
        boolean isRaster = spec.type().isText("raster") || spec.type().isText("rasterTile");
        if (!isRaster
                || spec.filterBy().isPresent()
                || !spec.options().entries().isEmpty()) {
            throw place.error("a recording or an image is shown by a raster with no options and no filter");
        }
        if (!Stream.of(Direction.values())
                .allMatch(side -> context.plot().axis(side).transform().equals(Transform.LINEAR))) {
            throw place.error("a recording or an image needs linear axes");
        }
        return place.blame(() -> new ArrayMark(context));
    }
}
