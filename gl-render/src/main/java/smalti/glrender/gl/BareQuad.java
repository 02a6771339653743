package smalti.glrender.gl;

import com.jogamp.opengl.GL3;
import java.nio.IntBuffer;
import java.util.SplittableRandom;
import smalti.glrender.layer.PixelRect;

/** The least that showing an image can cost: one texture on one quad. Owned by the thread that holds the context. */
final class BareQuad {
    private final GL3 gl;
    private final Programs programs;
    private final int[] vertexArray = new int[1];
    private final int[] texture = new int[1];

    BareQuad(GL3 gl, int width, int height) {
        this.gl = gl;
        this.programs = new Programs(gl);
        gl.glGenVertexArrays(1, vertexArray, 0);
        gl.glGenTextures(1, texture, 0);
        gl.glBindTexture(GL3.GL_TEXTURE_2D, texture[0]);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MIN_FILTER, GL3.GL_NEAREST);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MAG_FILTER, GL3.GL_NEAREST);
        IntBuffer noise = IntBuffer.wrap(
                new SplittableRandom(1).ints((long) width * height).toArray());
        gl.glTexImage2D(GL3.GL_TEXTURE_2D, 0, GL3.GL_RGBA8, width, height, 0, GL3.GL_RGBA, GL3.GL_UNSIGNED_BYTE, noise);
    }

    void paint(PixelRect block) {
        gl.glBindVertexArray(vertexArray[0]);
        gl.glViewport(0, 0, block.width(), block.height());
        programs.use("bare.frag");
        gl.glActiveTexture(GL3.GL_TEXTURE0);
        gl.glBindTexture(GL3.GL_TEXTURE_2D, texture[0]);
        gl.glUniform4f(programs.uniform("cornerSpots"), 0, 0, 1, 1);
        programs.draw(new PixelRect(0, 0, block.width(), block.height()), block.width(), block.height());
    }
}
