package smalti.viewer.cluster;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.lang3.StringUtils;
import smalti.tiles.cluster.Cluster;
import smalti.tiles.cluster.ClusterTiles;

/** Gives objects their texts and images as their tiles are read. Images are local files, named from {@code folder}. */
record Dresser(Path folder, Dimension size) implements ClusterTiles.Dressing<Dresser.Dressed> {
    /** Between an object's text and the path of its image, as they are stored. */
    static final String BEFORE_IMAGE = "\u0002";

    private static final long MOST_PIXELS = 100_000_000;
    private static final int BYTES_OF_OBJECT = 200;

    record Dressed(Cluster cluster, String text, Optional<BufferedImage> image) {}

    static String textIn(String stored, int count) {
        return Template.filled(StringUtils.substringBeforeLast(stored, BEFORE_IMAGE), count);
    }

    @Override
    public Dressed of(Cluster cluster) {
        return new Dressed(
                cluster,
                textIn(cluster.text(), cluster.count()),
                Optional.of(StringUtils.substringAfterLast(cluster.text(), BEFORE_IMAGE))
                        .filter(path -> !path.isEmpty())
                        .flatMap(this::load));
    }

    @Override
    public long bytes(Dressed dressed) {
        return BYTES_OF_OBJECT
                + 4L * dressed.text().length()
                + dressed.image()
                        .map(image -> 4L * image.getWidth() * image.getHeight())
                        .orElse(0L);
    }

    /** Thinned as it is read, to no less than twice the box. */
    private Optional<BufferedImage> load(String path) {
        try (ImageInputStream bytes = Files.isRegularFile(folder.resolve(path))
                ? new FileImageInputStream(folder.resolve(path).toFile())
                : null) {
            Iterator<ImageReader> readers =
                    bytes == null ? Collections.emptyIterator() : ImageIO.getImageReaders(bytes);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(bytes);
                int stride = Math.max(
                        1, Math.max(reader.getWidth(0) / (2 * size.width), reader.getHeight(0) / (2 * size.height)));
                ImageReadParam thinning = reader.getDefaultReadParam();
                thinning.setSourceSubsampling(stride, stride, 0, 0);
                return (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS
                        ? Optional.empty()
                        : Optional.of(reader.read(0, thinning));
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return Optional.empty();
        }
    }
}
