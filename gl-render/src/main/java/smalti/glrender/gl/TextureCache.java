package smalti.glrender.gl;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import smalti.glrender.color.ColorMap;
import smalti.glrender.sampling.FrameCache;

/**
 * Keeps pieces of grids uploaded and coloured, so that a frame of panning only copies colours. Owned by the thread
 * that holds the context.
 */
final class TextureCache {
    private static final long MAX_BYTES = 256L << 20;

    private final GL3 gl;
    private final ColorPass colorPass;
    private final FrameCache<GridPiece, PieceTextures> pieces;
    private FloatBuffer staging = Buffers.newDirectFloatBuffer(0);
    private int uploads;

    TextureCache(GL3 gl, Programs programs) {
        this.gl = gl;
        this.colorPass = new ColorPass(gl, programs);
        this.pieces = new FrameCache<>(MAX_BYTES, GridPiece::textureBytes, textures -> textures.delete(gl));
    }

    /** Valid until the next call. It may change the viewport, the program and the bound textures. */
    PieceTextures colored(GridPiece piece, ColorMap colors) {
        PieceTextures textures = pieces.get(piece, () -> new PieceTextures(gl, piece));
        if (!colors.equals(textures.coloredWith)) {
            Encoding encoding = Encoding.choose(colors, textures.exactInFloats);
            if (!encoding.equals(textures.encoding)) {
                textures.values.upload(gl, stage(piece, encoding));
                textures.encoding = encoding;
                uploads++;
            }
            colorPass.run(textures, encoding, colors);
            textures.coloredWith = colors;
        }
        return textures;
    }

    void endFrame() {
        pieces.endFrame();
        colorPass.endFrame();
    }

    void dispose() {
        pieces.clear();
        colorPass.dispose();
    }

    long bytes() {
        return pieces.bytes();
    }

    int uploads() {
        return uploads;
    }

    private FloatBuffer stage(GridPiece piece, Encoding encoding) {
        int cells = piece.columns() * piece.rows();
        if (staging.capacity() < cells) {
            staging = Buffers.newDirectFloatBuffer(cells);
        }
        staging.clear();
        double[] line = new double[piece.columns()];
        float[] encoded = new float[line.length];
        for (int row = 0; row < piece.rows(); row++) {
            piece.readRow(row, line);
            for (int i = 0; i < line.length; i++) {
                encoded[i] = Double.isNaN(line[i]) ? Encoding.NO_DATA : encoding.encode(line[i]);
            }
            staging.put(encoded);
        }
        return staging.flip();
    }
}
