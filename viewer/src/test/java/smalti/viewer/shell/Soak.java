package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import smalti.viewer.Incidents;
import smalti.viewer.Samples;

/** Seeded random actions in a real window, under which nothing may keep growing. ./check does not run it unasked. */
class Soak extends WindowFixture {
    private static final int ACTIONS = Integer.getInteger("smalti.actions", 100_000);
    private static final int ROUNDS = 10;

    private final Random random = new Random(1);
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final Map<String, List<Long>> measures = new TreeMap<>();
    private final Map<String, Long> peaks = new TreeMap<>();

    @Test
    @Timeout(value = 3, unit = TimeUnit.HOURS)
    void memoryTexturesAndThreadsLevelOff() throws Exception {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            failures.add(failure);
        });
        byte[] noise = new byte[2 * 700 * 900];
        random.nextBytes(noise);
        String header = "{'descr': '<i2', 'fortran_order': False, 'shape': (700, 900), }\n";
        Path image = Files.write(
                Files.writeString(
                        folder.resolve("noise.npy"),
                        "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header,
                        StandardCharsets.ISO_8859_1),
                noise,
                StandardOpenOption.APPEND);
        List<Path> sources = List.of(
                Samples.write(folder, Samples.CROSSFILTER),
                image,
                Incidents.write(folder, 30_000),
                Files.writeString(
                        folder.resolve("objects.yaml"),
                        Samples.CROSSFILTER.replace(
                                "{ select: intervalXY",
                                "{ mark: clusters, data: { from: t, filterBy: $brush }, x: x, y: y }\n      - { select: intervalXY")));
        open(sources.get(0), 1);
        for (int action = 1; action <= ACTIONS; action++) {
            int kind = random.nextInt(1000);
            if (kind < 4) {
                reopen(sources.get(random.nextInt(sources.size())), kind == 0);
            } else if (kind == 4) {
                chooseFromMenu("Refresh");
                awaitNextPage();
            } else {
                SwingUtilities.invokeAndWait(() -> act(kind));
            }
            if (action % 50 == 0) {
                settle();
                peaks.merge("Arrow, KB", page.dashboard().peakArrowBytes() >> 10, Math::max);
                peaks.merge("textures, KB", onSwing(this::textureBytes) >> 10, Math::max);
            }
            if (action % (ACTIONS / ROUNDS) == 0) {
                reopen(sources.get(0), true);
                measure();
            }
        }

        assertThat(failures).isEmpty();
        // The second half may not need much more than the first did.
        measures.forEach((name, values) -> assertThat(Collections.max(values.subList(ROUNDS / 2, ROUNDS)))
                .as(name + values)
                .isLessThanOrEqualTo((long) (1.25 * Collections.max(values.subList(0, ROUNDS / 2)))));
    }

    private void reopen(Path source, boolean closesFirst) throws Exception {
        if (closesFirst) {
            chooseFromMenu("Close Dashboard");
        }
        SwingUtilities.invokeAndWait(() -> frame.getTransferHandler()
                .importData(new TransferHandler.TransferSupport(frame, new StringSelection(source.toString()))));
        awaitNextPage();
    }

    private void act(int kind) {
        Rectangle area = page.dashboard()
                .plots()
                .get(random.nextInt(page.dashboard().plots().size()))
                .whole();
        Supplier<Point> anywhere =
                () -> new Point(area.x + random.nextInt(area.width), area.y + random.nextInt(area.height));
        Point start = anywhere.get();
        if (kind < 14) {
            frame.setSize(600 + random.nextInt(500), 420 + random.nextInt(300));
            frame.validate();
        } else if (kind < 60) {
            chooseNow(kind % 2 == 0 ? "Reset View" : "Clear Brushes");
        } else if (kind < 350) {
            page.canvas()
                    .dispatchEvent(new MouseWheelEvent(
                            page.canvas(),
                            MouseEvent.MOUSE_WHEEL,
                            0,
                            0,
                            start.x,
                            start.y,
                            0,
                            false,
                            MouseWheelEvent.WHEEL_UNIT_SCROLL,
                            1,
                            random.nextInt(7) - 3));
        } else {
            // The left button brushes, and the middle one pans.
            int button = kind < 700 ? MouseEvent.BUTTON1 : MouseEvent.BUTTON2;
            Point end = anywhere.get();
            for (int event : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED)) {
                Point at = event == MouseEvent.MOUSE_PRESSED ? start : end;
                page.canvas().dispatchEvent(new MouseEvent(page.canvas(), event, 0, 0, at.x, at.y, 1, false, button));
            }
        }
    }

    /** The renderer keeps this to itself. */
    private long textureBytes() {
        try {
            Object painter = FieldUtils.readField(page.canvas(), "painter", true);
            return painter == null
                    ? 0
                    : (Long) MethodUtils.invokeMethod(
                            MethodUtils.invokeMethod(painter, true, "textures"), true, "bytes");
        } catch (ReflectiveOperationException changed) {
            throw new IllegalStateException(changed);
        }
    }

    private void measure() throws Exception {
        Thread.sleep(1000);
        System.gc();
        // The collector gives the heap back in the background, and until then its size would hide any growth beside it.
        Thread.sleep(3000);
        peaks.put(
                "heap, MB",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (line.matches("(VmRSS|Threads):.*")) {
                peaks.put(
                        line.startsWith("Vm") ? "process, KB" : "threads", Long.parseLong(line.replaceAll("\\D", "")));
            }
        }
        peaks.put("open files", (long) new File("/proc/self/fd").list().length);
        System.out.println(peaks);
        peaks.forEach((name, value) ->
                measures.computeIfAbsent(name, unused -> new ArrayList<>()).add(value));
        peaks.clear();
    }
}
