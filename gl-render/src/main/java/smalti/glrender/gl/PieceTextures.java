package smalti.glrender.gl;

import com.jogamp.opengl.GL3;
import org.jspecify.annotations.Nullable;
import smalti.glrender.color.ColorMap;

/** The floats of one piece of a grid, and the colours last given to them. Owned by the thread that holds the context. */
final class PieceTextures {
    final Texture values;
    final Texture colors;
    final boolean hasHoles;
    final boolean exactInFloats;

    @Nullable
    Encoding encoding;

    @Nullable
    ColorMap coloredWith;

    PieceTextures(GL3 gl, GridPiece piece) {
        values = Texture.floats(gl, piece.columns(), piece.rows());
        colors = Texture.colors(gl, piece.columns(), piece.rows(), null);
        boolean holes = false;
        boolean exact = true;
        double[] line = new double[piece.columns()];
        for (int row = 0; row < piece.rows(); row++) {
            piece.readRow(row, line);
            for (double value : line) {
                boolean hole = Double.isNaN(value);
                holes |= hole;
                // Drivers may flush the floats below the least normal one to zero.
                exact &= hole || value == 0 || ((float) value == value && Math.abs(value) >= Float.MIN_NORMAL);
            }
        }
        hasHoles = holes;
        exactInFloats = exact;
    }

    void delete(GL3 gl) {
        values.delete(gl);
        colors.delete(gl);
    }
}
