package smalti.viewer.workspace;

import java.awt.Rectangle;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.viewer.chart.ChartContext;
import smalti.viewer.chart.ChartType;
import smalti.viewer.chart.ChartTypes;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneLayout;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.Nodes;
import smalti.viewer.spec.SpecWriter;

/** Writes a tree of panes as a specification: for Smalti with one plot for each pane, or for Mosaic. Immutable. */
public final class PaneSpecs {
    /** What the specifications call the table. */
    public static final String TABLE = "data";

    /** The size that a workspace has unless it is given another. */
    public static final int WIDTH = 1240;

    public static final int HEIGHT = 790;

    /** The height of a pane's heading. */
    public static final int HEADING = 22;

    /** Leaves room within the margins, however small a pane is. */
    private static final int LEAST_SIDE = 100;

    private final Charts charts;
    private final TableSample sample;
    private final List<ColumnInfo> shown;
    private final PaneTree panes;

    /** {@code sample} has the columns of {@link #sampled}. */
    public PaneSpecs(PaneTree tree, Charts charts, TableSample sample) {
        this.charts = charts;
        this.sample = sample;
        this.shown = sampled(tree, charts);
        this.panes =
                tree.map(pane -> pane.type().equals(Pane.AUTO) ? pane.showing(suggestion(pane), pane.columns()) : pane);
    }

    /** The columns that some chart may show. Throws at a pane that cannot be shown. */
    public static List<ColumnInfo> sampled(PaneTree tree, Charts charts) {
        tree.panes().forEach(charts::check);
        return charts.columns(tree.panes().stream()
                .filter(pane -> !pane.type().equals(Pane.BLANK))
                .flatMap(pane -> pane.columns().stream())
                .distinct()
                .toList());
    }

    /** For the same panes with other weights. */
    public PaneSpecs reshaped(PaneTree weighted) {
        return new PaneSpecs(weighted, charts, sample);
    }

    /** With a chart suggested for each pane that had left it open. */
    public PaneTree panes() {
        return panes;
    }

    /** Whether a pane is an input, beside which its plot is empty. */
    public boolean isInput(Pane pane) {
        return body(pane, HEIGHT, Optional.empty()).startsWith("input:");
    }

    /** Which columns the charts leave out. */
    public List<String> remarks() {
        return panes.panes().stream()
                .flatMap(pane -> ChartTypes.find(pane.type()).stream().flatMap(type -> {
                    List<String> unused = charts.columns(pane.columns()).stream()
                            .filter(column ->
                                    !charts.taken(type, pane.columns()).contains(column))
                            .map(ColumnInfo::name)
                            .toList();
                    return unused.isEmpty()
                            ? Stream.empty()
                            : Stream.of("pane " + (panes.panes().indexOf(pane) + 1) + ": " + type.name()
                                    + " does not show " + String.join(", ", unused));
                }))
                .toList();
    }

    /** The entries other than {@code meta} and {@code data}. */
    public String forSmalti() {
        return entries(Optional.empty());
    }

    /** A whole specification, which starts with comments on what Mosaic cannot express. {@code losses} is told these too. */
    public String forMosaic(Workspace workspace, String title, Consumer<String> losses) {
        Set<String> lost = new LinkedHashSet<>();
        String entries = entries(Optional.of(lost::add));
        if (!workspace.data().name().matches("(?i).*\\.(parquet|csv|json)")
                || !workspace.reading().given().isEmpty()
                || !charts.table().notes().isEmpty()) {
            lost.add("Mosaic may not read " + workspace.data().name()
                    + " as Smalti does; export its rows as Parquet for that");
        }
        if (!workspace.states().isEmpty()) {
            lost.add("zooms, brushes and picks are left out");
        }
        lost.forEach(losses);
        String text = "{meta: {title: %s}, data: {%s: {file: %s}}, %s}"
                .formatted(
                        SpecWriter.quoted(title),
                        TABLE,
                        SpecWriter.quoted(workspace.data().absolute().text()),
                        entries);
        return lost.stream()
                        .map(loss -> "# For Mosaic: " + loss.replaceAll("\\R", " ") + "\n")
                        .collect(Collectors.joining())
                + Nodes.write(Nodes.parse(title, text).mapping());
    }

    private String suggestion(Pane pane) {
        return ChartTypes.all().stream()
                .filter(type -> charts.taken(type, pane.columns()).size()
                        == pane.columns().size())
                .max(Comparator.comparingInt(type -> type.fitness(context(type, pane, HEIGHT, Optional.empty()))))
                .map(ChartType::name)
                .orElse(Pane.BLANK);
    }

    private String entries(Optional<Consumer<String>> losses) {
        String layout = component(Charts.layout().place(panes, new Rectangle(WIDTH, HEIGHT)), losses);
        List<String> own = panes.panes().stream()
                .map(this::selectionOf)
                .filter(name -> layout.matches("(?s).*as: " + Pattern.quote(name) + "\\b.*"))
                .toList();
        return "params: {%sbrush: {select: crossfilter%s}, row: {select: single, empty: true}}, plotDefaults: {marginLeft: 46, marginRight: 16, marginTop: 22, marginBottom: 32}, %s"
                .formatted(
                        own.stream()
                                .map(name -> name.substring(1) + ": {select: intersect}, ")
                                .collect(Collectors.joining()),
                        own.isEmpty() ? "" : ", include: " + own,
                        layout);
    }

    private String component(PaneLayout.Placed placed, Optional<Consumer<String>> losses) {
        if (!(placed.tree() instanceof Pane pane)) {
            return placed.direction().pick("hconcat: ", "vconcat: ")
                    + placed.children().stream()
                            .map(child -> "{" + component(child, losses) + "}")
                            .toList();
        }
        int height = Math.max(LEAST_SIDE, placed.frame().height - HEADING);
        String body = body(pane, height, losses) + ", width: " + Math.max(LEAST_SIDE, placed.frame().width)
                + ", height: " + height;
        String name = "name: " + SpecWriter.quoted(pane.name()) + ", ";
        return !body.startsWith("input:")
                ? name + body
                : losses.isPresent() ? body : "vconcat: [{" + name + "plot: [], width: 0, height: 0}, {" + body + "}]";
    }

    private String body(Pane pane, int height, Optional<Consumer<String>> losses) {
        return ChartTypes.find(pane.type())
                .map(type -> type.describe(context(type, pane, height, losses)))
                .orElse("plot: []");
    }

    private ChartContext context(ChartType type, Pane pane, int height, Optional<Consumer<String>> losses) {
        return new ChartContext(
                charts.table(),
                charts.taken(type, pane.columns()),
                pane.options(),
                sample,
                shown,
                height,
                selectionOf(pane),
                losses);
    }

    private String selectionOf(Pane pane) {
        return "$pane" + Integer.toUnsignedString(pane.name().hashCode(), 36);
    }
}
