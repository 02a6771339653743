package smalti.viewer.shell;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import smalti.tiles.array.Conditioning;
import smalti.viewer.dashboard.Dashboard;

/** The ways of showing a recording that can be switched on and off. */
enum RecordingSwitch {
    DEPTH("Depth order", "Order channels by depth", KeyEvent.VK_D),
    OFFSET("Offset", "Remove each channel's offset", KeyEvent.VK_O),
    MEDIAN("Median", "Subtract the median across channels", KeyEvent.VK_M),
    HIGH_PASS("High-pass", "High-pass filter", KeyEvent.VK_H);

    /** The usual lower edge of the spike band. */
    private static final double SPIKE_BAND_HZ = 300;

    private final String shortName;
    private final String description;
    private final int key;

    RecordingSwitch(String shortName, String description, int key) {
        this.shortName = shortName;
        this.description = description;
        this.key = key;
    }

    static List<RecordingSwitch> offeredBy(Dashboard dashboard) {
        return dashboard.recording().stream()
                .flatMap(recording -> Stream.of(values()).filter(option -> option != DEPTH || recording.hasDepths()))
                .toList();
    }

    String shortName() {
        return shortName;
    }

    String description() {
        return description;
    }

    String tip() {
        return description + " (" + KeyEvent.getKeyText(key) + ")";
    }

    KeyStroke key() {
        return KeyStroke.getKeyStroke(key, 0);
    }

    boolean isOn(Dashboard dashboard) {
        Conditioning now = dashboard.conditioning();
        return switch (this) {
            case DEPTH -> now.byDepth();
            case OFFSET -> now.removesOffset();
            case MEDIAN -> now.subtractsMedian();
            case HIGH_PASS -> now.highPassHz() > 0;
        };
    }

    void flip(Dashboard dashboard) {
        Conditioning now = dashboard.conditioning();
        double cutOff =
                Math.min(SPIKE_BAND_HZ, dashboard.recording().orElseThrow().rate() / 40);
        dashboard.setConditioning(new Conditioning(
                now.byDepth() != (this == DEPTH),
                now.removesOffset() != (this == OFFSET),
                now.subtractsMedian() != (this == MEDIAN),
                this != HIGH_PASS ? now.highPassHz() : isOn(dashboard) ? 0 : cutOff));
    }
}
