package smalti.engine.sqltext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.Fixtures;

/** Holds the program of docs/engine.md. */
class EnginePageTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private static String program() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("smalti.root"), "docs", "engine.md"));
        int start = page.indexOf("```java") + "```java".length();
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theProgramHasAtMostTwentyLines() throws IOException {
        assertThat(program().replaceAll("(?m)^import .*$", "").strip().lines()).hasSizeBetween(1, 20);
    }

    @Test
    void theProgramPrintsTheAnswerBeforeAndUnderTheBrush(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Delays.java"), program());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-cp", CLASS_PATH, source.toString());
        assertThat(status).as(messages.toString(UTF_8)).isZero();

        Path flights = Fixtures.parquet(
                folder.resolve("flights.parquet"), "SELECT i % 24 AS hour, i % 24 * 2 AS delay FROM range(240) r(i)");
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "-cp",
                        folder + File.pathSeparator + CLASS_PATH,
                        "Delays",
                        flights.toString())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(run.waitFor()).as(Files.readString(errors)).isZero();
        } finally {
            run.destroy();
        }
        assertThat(Files.readAllLines(output))
                .containsExactly("240 flights, mean delay 23.0", "60 flights, mean delay 17.0");
    }
}
