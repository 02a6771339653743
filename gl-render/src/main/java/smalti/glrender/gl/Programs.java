package smalti.glrender.gl;

import static com.jogamp.opengl.GL3.GL_COMPILE_STATUS;
import static com.jogamp.opengl.GL3.GL_FRAGMENT_SHADER;
import static com.jogamp.opengl.GL3.GL_LINK_STATUS;
import static com.jogamp.opengl.GL3.GL_TRIANGLE_STRIP;
import static com.jogamp.opengl.GL3.GL_VERTEX_SHADER;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.util.glsl.ShaderUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smalti.glrender.layer.PixelRect;

/** Compiles each variant of a fragment shader when it is first used. Owned by the thread that holds the context. */
final class Programs {
    private final GL3 gl;
    private final Map<Variant, Integer> linked = new LinkedHashMap<>();
    private int current;

    private record Variant(String shader, List<String> macros) {}

    Programs(GL3 gl) {
        this.gl = gl;
    }

    /** Makes current the program of a shader resource, compiled with these macros defined. */
    void use(String shader, String... macros) {
        current = linked.computeIfAbsent(new Variant(shader, List.of(macros)), this::link);
        gl.glUseProgram(current);
    }

    /** A uniform of the current program; -1, which OpenGL ignores, if this variant has no use for it. */
    int uniform(String name) {
        return gl.glGetUniformLocation(current, name);
    }

    /** Runs the current program over an area of a viewport of the given size. Row 0 is the first in memory. */
    void draw(PixelRect area, int viewWidth, int viewHeight) {
        gl.glUniform4f(
                uniform("corners"),
                2f * area.x() / viewWidth - 1,
                2f * area.y() / viewHeight - 1,
                2f * (area.x() + area.width()) / viewWidth - 1,
                2f * (area.y() + area.height()) / viewHeight - 1);
        gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }

    void dispose() {
        gl.glUseProgram(0);
        linked.values().forEach(gl::glDeleteProgram);
        linked.clear();
    }

    private int link(Variant variant) {
        String shader = variant.shader();
        StringBuilder macros = new StringBuilder("#define PALETTE_SIZE " + ColorPass.PALETTE_SIZE + "\n");
        variant.macros()
                .forEach(macro -> macros.append("#define ").append(macro).append("\n"));
        int program = gl.glCreateProgram();
        attach(program, GL_VERTEX_SHADER, shader.equals("dots.frag") ? "dots.vert" : "quad.vert", "");
        attach(program, GL_FRAGMENT_SHADER, shader, macros.toString());
        gl.glLinkProgram(program);
        int[] status = new int[1];
        gl.glGetProgramiv(program, GL_LINK_STATUS, status, 0);
        if (status[0] == 0) {
            throw new GLException(shader + " does not link: " + ShaderUtil.getProgramInfoLog(gl, program));
        }
        return program;
    }

    private void attach(int program, int type, String resource, String macros) {
        String text = read(resource);
        int afterVersion = text.indexOf('\n') + 1;
        int shader = gl.glCreateShader(type);
        gl.glShaderSource(
                shader,
                1,
                new String[] {text.substring(0, afterVersion) + macros + text.substring(afterVersion)},
                null);
        gl.glCompileShader(shader);
        int[] status = new int[1];
        gl.glGetShaderiv(shader, GL_COMPILE_STATUS, status, 0);
        if (status[0] == 0) {
            throw new GLException(resource + " does not compile: " + ShaderUtil.getShaderInfoLog(gl, shader));
        }
        gl.glAttachShader(program, shader);
        gl.glDeleteShader(shader);
    }

    private static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Programs.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
