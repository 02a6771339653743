package smalti.glrender.gl;

import static com.jogamp.opengl.GL3.GL_BGRA;
import static com.jogamp.opengl.GL3.GL_FLOAT;
import static com.jogamp.opengl.GL3.GL_NEAREST;
import static com.jogamp.opengl.GL3.GL_R32F;
import static com.jogamp.opengl.GL3.GL_RED;
import static com.jogamp.opengl.GL3.GL_RGBA8;
import static com.jogamp.opengl.GL3.GL_TEXTURE0;
import static com.jogamp.opengl.GL3.GL_TEXTURE_2D;
import static com.jogamp.opengl.GL3.GL_TEXTURE_MAG_FILTER;
import static com.jogamp.opengl.GL3.GL_TEXTURE_MIN_FILTER;
import static com.jogamp.opengl.GL3.GL_UNSIGNED_INT_8_8_8_8_REV;

import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** A texture without filtering. Owned by the thread that holds the context. */
record Texture(int id, int width, int height) {
    /** One float per texel, not yet filled. */
    static Texture floats(GL3 gl, int width, int height) {
        Texture texture = create(gl, width, height);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, width, height, 0, GL_RED, GL_FLOAT, null);
        return texture;
    }

    /** Packed ARGB colours; not yet filled if {@code argb} is null. */
    static Texture colors(GL3 gl, int width, int height, @Nullable IntBuffer argb) {
        Texture texture = create(gl, width, height);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, argb);
        return texture;
    }

    private static Texture create(GL3 gl, int width, int height) {
        int[] id = new int[1];
        gl.glGenTextures(1, id, 0);
        Texture texture = new Texture(id[0], width, height);
        texture.bind(gl, 0);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        return texture;
    }

    void upload(GL3 gl, FloatBuffer values) {
        bind(gl, 0);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RED, GL_FLOAT, values);
    }

    void bind(GL3 gl, int unit) {
        gl.glActiveTexture(GL_TEXTURE0 + unit);
        gl.glBindTexture(GL_TEXTURE_2D, id);
    }

    void delete(GL3 gl) {
        gl.glDeleteTextures(1, new int[] {id}, 0);
    }
}
