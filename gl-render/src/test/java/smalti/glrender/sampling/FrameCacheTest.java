package smalti.glrender.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrameCacheTest {
    private final List<String> dropped = new ArrayList<>();
    private final FrameCache<String, String> cache = new FrameCache<>(6, String::length, dropped::add);

    private void use(String... keys) {
        for (String key : keys) {
            assertThat(cache.get(key, () -> key)).isEqualTo(key);
        }
    }

    @Test
    void theLeastRecentlyUsedMakesRoom() {
        use("aa", "bb", "cc", "aa", "ddd");
        assertThat(dropped).containsExactly("bb", "cc");
        assertThat(cache.bytes()).isEqualTo(5);
    }

    @Test
    void whatNoRecentFrameUsedIsDropped() {
        use("a");
        for (int frame = 0; frame <= FrameCache.IDLE_FRAMES; frame++) {
            assertThat(dropped).isEmpty();
            use("b");
            cache.endFrame();
        }
        assertThat(dropped).containsExactly("a");
    }
}
