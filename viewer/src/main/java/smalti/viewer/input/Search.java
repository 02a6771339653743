package smalti.viewer.input;

import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Match;
import smalti.engine.selection.Param;
import smalti.engine.sql.Query;
import smalti.viewer.axis.Bands;
import smalti.viewer.interactor.Link;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.Params;
import smalti.viewer.supply.Supply;

/** Mosaic's {@code search}: a text that the rows' values must match in any letter case, and the values that do. */
public final class Search extends Control {
    private static final int WIDTH = 150;
    private static final int MOST_COMPLETIONS = 10;
    private static final Map<String, Match.Kind> KINDS = Map.of(
            "contains",
            Match.Kind.CONTAINS,
            "prefix",
            Match.Kind.PREFIX,
            "suffix",
            Match.Kind.SUFFIX,
            "regexp",
            Match.Kind.REGEXP);

    private final InputContext context;
    private final Identity source;
    private final Match.Kind kind;
    private final Optional<Field> field;
    private final Optional<Field> column;
    private final Supply<Bands> supply;
    private String published = "";

    Search(Keys options, InputContext context) {
        super(context.label(options));
        this.context = context;
        this.source = new Identity(label());
        this.kind = options.get("type")
                .map(node -> node.oneOf("type of search", KINDS))
                .orElse(Match.Kind.CONTAINS);
        this.field = context.field(options, "VARCHAR");
        this.column = context.column(options);
        this.supply = context.wiring().filtered();
    }

    public String text() {
        return field.isPresent()
                ? context.link()
                        .selection()
                        .clauses()
                        .from(source)
                        .map(clause -> published)
                        .orElse("")
                : context.link()
                        .value()
                        .map(Param::get)
                        .filter(value -> !value.isNull())
                        .map(Params::spelling)
                        .orElse("");
    }

    /** The first few values that match, once they have been read. */
    public List<String> completions() {
        return text().isEmpty()
                ? List.of()
                : supply.data().stream()
                        .flatMap(bands -> bands.categories().stream())
                        .flatMap(category -> category.text().stream())
                        .toList();
    }

    /** Throws for a pattern that is not yet whole, and then leaves the selection as it is. */
    @Override
    public Optional<String> set(String word) {
        if (kind == Match.Kind.REGEXP) {
            try {
                Pattern.compile(word);
            } catch (PatternSyntaxException broken) {
                throw new SmaltiException(
                        "\"" + word + "\" is no regular expression: " + broken.getDescription(), broken);
            }
        }
        published = word;
        Link link = context.link();
        if (field.isEmpty()) {
            link.value().ifPresent(param -> param.set(Params.text(word)));
        } else if (word.isEmpty()) {
            link.clear(source);
        } else {
            link.publish(new Clause(source, context.clients(), match(field.get())), () -> Params.text(word));
        }
        request();
        return Optional.empty();
    }

    @Override
    public void request() {
        column.filter(unused -> !text().isEmpty())
                .ifPresent(values -> supply.ask(new Values(
                        Query.from(context.table().orElseThrow().name())
                                .where(match(values).predicate()),
                        values,
                        OptionalInt.of(MOST_COMPLETIONS))));
    }

    @Override
    public Layout.Box size() {
        return new Layout.Box(labelWidth() + WIDTH + 12, HEIGHT, false);
    }

    @Override
    public void paint(Pen pen) {
        paintField(pen, text().isEmpty() ? "Search" : text(), !text().isEmpty(), 0);
    }

    @Override
    public int cursorAt(Point2D point) {
        return box().contains(point) ? Cursor.TEXT_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    @Override
    public Optional<Interactor.Gesture> press(Point2D point, boolean isAdding, Prompts prompts) {
        if (box().contains(point)) {
            prompts.type(box(), this);
        }
        return Optional.empty();
    }

    @Override
    public void adopt(Control earlier) {
        if (earlier instanceof Search search && field.isPresent() && search.kind == kind) {
            set(search.text());
        }
    }

    private Match match(Field values) {
        return new Match(values.value(), kind, field.isPresent() ? published : text(), false);
    }
}
