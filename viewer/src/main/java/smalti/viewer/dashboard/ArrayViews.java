package smalti.viewer.dashboard;

import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.Image2d;

/** The first views of recordings and images, as the layout part of a specification. */
final class ArrayViews {
    private static final String MARK = "{mark: raster, data: {from: data}}";
    private static final String MARGINS = "marginLeft: 56, marginRight: 14, marginTop: 24, marginBottom: 36";
    private static final int MARGIN_WIDTH = 70;
    private static final int MARGIN_HEIGHT = 60;
    private static final int LONGEST_SIDE = 1100;

    private ArrayViews() {}

    static String layoutOf(ArrayFile array, boolean isInteractive) {
        return array instanceof Image2d image ? image(image) : recording(array.height(), isInteractive);
    }

    /** Each channel gets a whole number of pixels. In a window a strip below shows all of the recording. */
    private static String recording(int channels, boolean hasOverview) {
        int height = channels * Math.max(1, Math.min(120, 768 / channels));
        String colors = "colorScale: diverging, colorScheme: rdbu, colorReverse: true, " + MARGINS + ", width: "
                + (LONGEST_SIDE + MARGIN_WIDTH);
        String main = "{name: main, plot: [%s, {select: panZoom, x: $time}], height: %s}"
                .formatted(MARK, Math.min(4096, Math.max(240, height)) + MARGIN_HEIGHT);
        String overview =
                ", {name: overview, plot: [%s, {select: overview, x: $time}], yAxis: null, xLabel: null, marginTop: 4, marginBottom: 20, height: 72}"
                        .formatted(MARK);
        return "plotDefaults: {" + colors + "}, vconcat: [" + main + (hasOverview ? overview : "") + "]";
    }

    /** A small image is enlarged a whole number of times, and a large one is shrunk to fit. */
    private static String image(Image2d image) {
        double longest = (double) Math.max(image.width(), image.height());
        double zoom = longest <= LONGEST_SIDE ? Math.max(1, Math.floor(800 / longest)) : LONGEST_SIDE / longest;
        long width = Math.max(200, Math.round((double) image.width() * zoom));
        long height = Math.max(200, Math.round(image.height() * zoom));
        return "name: main, plot: [%s], colorScheme: viridis, yReverse: %s, %s, width: %s, height: %s"
                .formatted(MARK, image.isFirstRowAtTop(), MARGINS, width + MARGIN_WIDTH, height + MARGIN_HEIGHT);
    }
}
