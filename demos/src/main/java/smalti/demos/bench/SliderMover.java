package smalti.demos.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import smalti.viewer.input.Slider;

/** Moves a slider. Its sweep visits each stop after the first. */
record SliderMover(Slider slider, List<Position> stops) implements Mover {
    SliderMover(Slider slider) {
        this(
                slider,
                slider.stops()
                        .skip(1)
                        .mapToObj(stop -> new Position(List.of(stop)))
                        .toList());
    }

    @Override
    public String name() {
        return slider.label();
    }

    @Override
    public void activate() {
        slider.activate();
    }

    @Override
    public List<Position> sweep(int stride) {
        return IntStream.range(0, stops.size())
                .filter(stop -> stop % stride == 0)
                .mapToObj(stops::get)
                .toList();
    }

    @Override
    public Position anywhere(Random random) {
        return stops.get(random.nextInt(stops.size()));
    }

    @Override
    public Position middle() {
        return stops.get(stops.size() / 2);
    }

    @Override
    public void moveTo(Position position) {
        slider.set(position.numbers().get(0));
    }

    @Override
    public void release() {
        moveTo(stops.get(stops.size() - 1));
    }
}
