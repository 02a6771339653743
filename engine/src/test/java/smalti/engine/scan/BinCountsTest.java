package smalti.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Sql;

class BinCountsTest {
    @Property(tries = 50, seed = "1")
    void insideAndOutsideShareOutEveryCount(@ForAll long seed) {
        Random random = new Random(seed);
        BinSpace space = new BinSpace(random.ints(random.nextInt(4), 1, 6)
                .mapToObj(count -> Sql.bin(Sql.column("x"), Bins.linear(0, 1, count)))
                .toList());
        int[] counts = random.ints(space.places(), 0, 4).toArray();
        int[] inside = IntStream.range(0, counts.length)
                .filter(place -> IntStream.range(0, space.axes().size())
                        .allMatch(axis -> space.binOf(place, axis) < space.bins(axis)))
                .map(place -> counts[place])
                .toArray();

        BinCounts answer = new BinCounts(space, counts);

        int[] copy = new int[inside.length];
        answer.copyInside(copy);
        assertThat(copy).isEqualTo(inside);
        assertThat(answer.outside())
                .isEqualTo(IntStream.of(counts).sum() - IntStream.of(inside).sum());
    }
}
