package smalti.viewer.dashboard;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import smalti.glrender.layer.Renderer;
import smalti.viewer.spec.Numbers;

/** A dashboard as SVG: axes, text and shapes as vectors, over one image of its rasters and many dots. For the UI thread. */
public final class SvgPicture {
    /** The image has at least so many pixels to a layout pixel, so that it is sharp in print. */
    private static final double LEAST_SCALE = 2;

    private SvgPicture() {}

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
    }

    /** The file's text. It is {@code scale} times as large as the dashboard. */
    public static String of(Dashboard dashboard, Renderer renderer, double scale) {
        double fineness = Math.max(LEAST_SCALE, scale);
        DashboardPicture picture = new DashboardPicture(dashboard, fineness);
        BufferedImage layers = picture.layers(renderer);
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            picture.paintOverlay(graphics);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + layers.getWidth() + " " + layers.getHeight());
            root.setAttribute("width", Numbers.exact(dashboard.size().width * scale));
            root.setAttribute("height", Numbers.exact(dashboard.size().height * scale));
            root.insertBefore(image(document, layers), root.getFirstChild());
            StringWriter text = new StringWriter();
            graphics.stream(root, text, false, false);
            // Readers that lack the font take a plain one, and XML has no place for control characters.
            return text.toString()
                    .replaceAll(
                            "font-family=\"[^\"]*Semi[^\"]*\"", "font-family=\"Inter, sans-serif\" font-weight=\"600\"")
                    .replaceAll("font-family=\"[^\",]*Inter[^\",]*\"", "font-family=\"Inter, sans-serif\"")
                    .replaceAll("<!DOCTYPE[^>]*>\\s*", "")
                    .replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]", " ");
        } catch (ParserConfigurationException | IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Element image(Document document, BufferedImage layers) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(layers, "png", png);
        Element image = document.createElementNS(SVGGraphics2D.SVG_NAMESPACE_URI, "image");
        image.setAttribute("width", Integer.toString(layers.getWidth()));
        image.setAttribute("height", Integer.toString(layers.getHeight()));
        image.setAttributeNS(
                SVGGraphics2D.XLINK_NAMESPACE_URI,
                "xlink:href",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
        return image;
    }
}
