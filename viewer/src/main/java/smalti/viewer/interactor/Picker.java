package smalti.viewer.interactor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Points;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/** Publishes picks: tuples of values, one for each of some fields. Owned by the UI thread. */
public final class Picker {
    private static final int MOST_NAMED = 4;

    private final Link link;
    private final Identity source;
    private final Set<Identity> exempt;
    private final Supplier<List<Field>> fields;
    private final IntFunction<Optional<Bands>> choices;

    /** What was last published. It counts only while the selection still holds that clause. */
    private List<List<Category>> published = List.of();

    /** {@code choices} gives the values that a field is known to have, by its position. */
    public Picker(
            Link link,
            Identity source,
            Set<Identity> exempt,
            Supplier<List<Field>> fields,
            IntFunction<Optional<Bands>> choices) {
        this.link = link;
        this.source = source;
        this.exempt = Set.copyOf(exempt);
        this.fields = fields;
        this.choices = choices;
        fields.get().forEach(field -> link.filtered().forEach(field::requireIn));
    }

    public List<List<Category>> picked() {
        return link.selection().clauses().from(source).isPresent() ? published : List.of();
    }

    /** With no tuples, nothing is filtered. */
    public void set(List<List<Category>> tuples) {
        published = List.copyOf(tuples);
        if (tuples.isEmpty()) {
            link.clear(source);
            return;
        }
        link.publish(
                clause(tuples),
                () -> oneOrList(each(tuples, Field::valueOf).stream()
                        .map(Picker::oneOrList)
                        .toList()));
    }

    /** A click picks what is under it, or lets go of the only pick. With {@code isAdding} it adds or removes one. */
    public void click(Optional<List<Category>> under, boolean isAdding) {
        List<List<Category>> next =
                new ArrayList<>(isAdding || under.stream().toList().equals(picked()) ? picked() : List.of());
        under.ifPresent(tuple -> {
            if (!next.remove(tuple)) {
                next.add(tuple);
            }
        });
        set(next);
    }

    public void activate() {
        link.selection()
                .activate(clause(List.of(Collections.nCopies(fields.get().size(), Category.NULL))));
    }

    /** The tuples that these words name, one after another. Throws at a value that is known not to be there. */
    public List<List<Category>> named(List<String> words) {
        List<Field> all = fields.get();
        if (words.size() % all.size() != 0) {
            throw new SmaltiException("each pick takes a value for " + labels());
        }
        IntFunction<Category> value = index -> {
            Field field = all.get(index % all.size());
            String word = words.get(index);
            return choices.apply(index % all.size())
                    .map(bands -> bands.named(word))
                    .orElseGet(() -> word.equals("NULL")
                            ? Category.NULL
                            : field.isNumeric()
                                    ? new Category(field.notation()
                                            .write(field.notation().parse(word)))
                                    : Category.of(word, false));
        };
        return IntStream.range(0, words.size() / all.size())
                .mapToObj(tuple -> IntStream.range(tuple * all.size(), (tuple + 1) * all.size())
                        .mapToObj(value)
                        .toList())
                .distinct()
                .toList();
    }

    /** Whether the picks on its field in the selection, whoever made them, leave out a value. */
    public boolean leavesOut(Category category) {
        Field field = fields.get().get(0);
        return link.selection().clauses().clauses().stream()
                .anyMatch(clause -> clause.condition() instanceof Points points
                        && points.fields().equals(List.of(field.value()))
                        && !points.tuples().contains(List.of(field.constant(category))));
    }

    public void adopt(Picker earlier) {
        if (earlier.fields.get().equals(fields.get()) && !earlier.picked().isEmpty()) {
            set(earlier.picked());
        }
    }

    /** Empty for a param, which is no selection to be cleared. */
    public Optional<String> describe() {
        List<List<Category>> picked = picked();
        String names = picked.stream()
                .limit(MOST_NAMED)
                .map(tuple -> tuple.stream().map(Category::label).collect(Collectors.joining(" / ")))
                .collect(Collectors.joining(", "));
        return picked.isEmpty() || link.isParam()
                ? Optional.empty()
                : Optional.of(labels() + " " + names
                        + (picked.size() > MOST_NAMED ? " and " + (picked.size() - MOST_NAMED) + " more" : ""));
    }

    public String labels() {
        return fields.get().stream().map(Field::label).collect(Collectors.joining(" / "));
    }

    private Clause clause(List<List<Category>> tuples) {
        return new Clause(
                source,
                exempt,
                new Points(fields.get().stream().map(Field::value).toList(), each(tuples, Field::constant)));
    }

    private <T> List<List<T>> each(List<List<Category>> tuples, BiFunction<Field, Category, T> convert) {
        List<Field> all = fields.get();
        return tuples.stream()
                .map(tuple -> IntStream.range(0, all.size())
                        .mapToObj(index -> convert.apply(all.get(index), tuple.get(index)))
                        .toList())
                .toList();
    }

    private static Node oneOrList(List<Node> values) {
        return values.size() == 1 ? values.get(0) : Params.list(values);
    }
}
