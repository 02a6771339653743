package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import smalti.viewer.cli.Terminal;

/** Holds the manual to the program. */
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("smalti.root"));
    private static final Terminal MUTE =
            new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(top, docs).filter(file -> file.toString().endsWith(".md")).sorted().toList().stream();
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String manual() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path page : pages().toList()) {
            all.append(Files.readString(page));
        }
        return all.toString();
    }

    @Test
    void everyCommandIsAValidCallAndThoseThatNeedNoWindowOrLargeFileRun() throws IOException {
        for (String name : List.of("gaia", "flights")) {
            Run.of("generate", name, "--rows=2000", "-o", folder.resolve(name + ".parquet"));
        }
        Run.of("generate", "taxi", "--rows=20", "-o", folder.resolve("trips.csv"));
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("trips.csv.gz")))) {
            Files.copy(folder.resolve("trips.csv"), packed);
        }
        Files.writeString(
                folder.resolve("dashboard.yaml"),
                found("^```yaml\n([^`]*)", Files.readString(ROOT.resolve("docs/specification.md")))
                        .get(0));
        List<String> commands = found("^    (?:\\./|bin/|java -jar )smalti(?:\\.jar)? ([^#\n]*)", manual());

        assertThat(commands).hasSizeGreaterThan(15);
        for (String command : commands) {
            String[] words = Pattern.compile("'([^']*)'|\\S+")
                    .matcher(command)
                    .results()
                    .map(word -> word.group(1) != null
                            ? word.group(1)
                            : word.group().matches(".*\\.[a-z]+")
                                    ? folder.resolve(word.group()).toString()
                                    : word.group())
                    .toArray(String[]::new);
            assertThat(Main.commands(MUTE)
                            .setCaseInsensitiveEnumValuesAllowed(true)
                            .setOverwrittenOptionsAllowed(true)
                            .parseArgs(words)
                            .hasSubcommand())
                    .as(command)
                    .isTrue();
            if (words[0].matches("render|inspect")) {
                assertThat(Run.of((Object[]) words))
                        .as(command)
                        .extracting(Run::status)
                        .isEqualTo(0);
            }
        }
    }

    @Test
    void everyCommandHasAnExampleAndTheManualHasAllOptionsAndNoOthers() throws IOException {
        Set<String> options = new TreeSet<>();
        Main.commands(MUTE).getSubcommands().forEach((name, command) -> {
            assertThat(Run.of(name, "--help").out()).containsPattern("Examples?:\\s+smalti " + name);
            command.getCommandSpec().options().forEach(option -> options.add(option.longestName()));
        });
        String manual = manual();

        assertThat(options)
                .containsAll(found("`(--[a-z-]+)[ `]", manual))
                .allMatch(option -> manual.contains(option) || manual.contains("`" + option.substring(2) + "`"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (String link : found("]\\(((?!https?:)[^)]+)\\)", Files.readString(page))) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);

            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(found("^#+ (.*)", Files.readString(target)))
                        .as(link)
                        .map(title -> title.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }
}
