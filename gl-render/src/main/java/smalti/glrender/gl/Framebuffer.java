package smalti.glrender.gl;

import static com.jogamp.opengl.GL3.GL_COLOR_ATTACHMENT0;
import static com.jogamp.opengl.GL3.GL_DRAW_FRAMEBUFFER;
import static com.jogamp.opengl.GL3.GL_FRAMEBUFFER;
import static com.jogamp.opengl.GL3.GL_FRAMEBUFFER_COMPLETE;
import static com.jogamp.opengl.GL3.GL_TEXTURE_2D;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;

/** Turns drawing towards a texture. Owned by the thread that holds the context. */
final class Framebuffer {
    private final GL3 gl;
    private final int[] id = new int[1];

    Framebuffer(GL3 gl) {
        this.gl = gl;
        gl.glGenFramebuffers(1, id, 0);
    }

    /** Runs {@code drawing} with the texture as its target, then binds the earlier target again, but not its viewport. */
    void drawInto(Texture target, Runnable drawing) {
        int earlier = gl.getBoundFramebuffer(GL_DRAW_FRAMEBUFFER);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, id[0]);
        try {
            gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target.id(), 0);
            if (gl.glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
                throw new GLException("cannot draw into " + target.width() + " x " + target.height() + " pixels");
            }
            gl.glViewport(0, 0, target.width(), target.height());
            drawing.run();
        } finally {
            gl.glBindFramebuffer(GL_FRAMEBUFFER, earlier);
        }
    }

    void dispose() {
        gl.glDeleteFramebuffers(1, id, 0);
    }
}
