package smalti.viewer.interactor;

import java.util.List;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.viewer.axis.Category;
import smalti.viewer.plot.Datum;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** An interactor that picks the values which some channels have in the rows under the pointer. Owned by the UI thread. */
public abstract class Picking implements Interactor {
    final InteractorContext context;
    final List<String> channels;
    private final Picker picker;

    Picking(List<String> channels, Keys options, InteractorContext context) {
        Link link = context.require("as");
        Optional<List<Node>> given = options.get("fields").map(Node::items);
        if (channels.isEmpty()
                || given.filter(fields -> fields.size() != channels.size()).isPresent()) {
            throw new SmaltiException("expected one or more channels, and as many fields if any");
        }
        this.context = context;
        this.channels = List.copyOf(channels);
        this.picker = new Picker(
                link,
                new Identity(context.plot().spec().name()),
                context.clients(options),
                () -> given.map(fields -> fields.stream()
                                .map(name -> link.field(name.text(), "VARCHAR"))
                                .toList())
                        .orElseGet(() -> channels.stream().map(context::field).toList()),
                index -> context.categories(channels.get(index)));
    }

    public Picker picker() {
        return picker;
    }

    @Override
    public void activate(PlotFrame frame) {
        picker.activate();
    }

    @Override
    public void clear() {
        picker.set(List.of());
    }

    @Override
    public void fieldChanged(Direction direction) {
        if (channels.contains(direction.id())) {
            clear();
        }
    }

    static List<String> channelsIn(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    List<Category> valuesOf(Datum row) {
        return channels.stream().map(row::valueIn).toList();
    }
}
