package smalti.glrender.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What can be set only when a JVM starts. Each run must end by itself and print one line, with no stack trace. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It works through X11's and Mesa's environment variables")
class StartUpTest {
    @TempDir
    Path folder;

    private String run(Map<String, String> environment, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of(System.getProperty("smalti.root"), "demos", "jvm.options")));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), StartUp.class.getName()));
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the program ends")
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            return Files.readString(output).strip();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void bothPanelsAreSharpAtDoubleScaleAndExitDoesNotHang() throws Exception {
        assertThat(run(Map.of(), "-Dsun.java2d.uiScale=2")).isEqualTo("scale 2.0, CPU frames 0");
    }

    @Test
    void noDisplayIsNamed() throws Exception {
        assertThat(run(Map.of("DISPLAY", ""))).isEqualTo("no display (DISPLAY is not set); drew 4");
    }

    @Test
    void missingDriversAreNamedWithoutAStackTrace() throws Exception {
        String output = run(Map.of(
                "LIBGL_DRIVERS_PATH", folder.toString(), "GALLIUM_DRIVER", "none", "LIBGL_ALWAYS_SOFTWARE", "1"));
        // Mesa prints lines of its own, which Java cannot hold back.
        assertThat(output).endsWith("no driver offers OpenGL 3.3 core; drew 4").doesNotContain("Exception");
    }

    @Test
    void aDriverThatIsTooOldIsNamed() throws Exception {
        assertThat(run(Map.of("MESA_GL_VERSION_OVERRIDE", "2.1")))
                .isEqualTo("no driver offers OpenGL 3.3 core; drew 4");
    }
}
