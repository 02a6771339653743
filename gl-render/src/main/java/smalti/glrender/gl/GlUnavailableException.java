package smalti.glrender.gl;

import org.jspecify.annotations.Nullable;

/** OpenGL 3.3 core cannot be used here. The message is one short line that names the cause. */
public final class GlUnavailableException extends Exception {
    GlUnavailableException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
