package smalti.viewer.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Place;
import smalti.viewer.spec.TextFiles;

/** One line of a script, split into words: an action's name and its arguments. */
public record Step(Place place, String action, List<String> arguments) {
    private static final Pattern WORD = Pattern.compile("\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s\"']\\S*))(?=\\s|$)");

    public Step {
        arguments = List.copyOf(arguments);
    }

    /** The step given with {@code --do}, where {@code #} is an ordinary character. */
    public static Step ofOption(String text) {
        Place place = Place.of("--do '" + text + "'");
        return parse(place, text, false).orElseThrow(() -> place.error("expected an action"));
    }

    public static List<Step> ofScript(Path file) {
        List<String> lines = TextFiles.read(file).lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(index -> parse(new Place(file.toString(), index + 1, 0), lines.get(index), true))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Step> parse(Place place, String line, boolean hasComments) {
        List<String> words = new ArrayList<>();
        String rest = line.strip();
        while (!rest.isEmpty() && !(hasComments && rest.startsWith("#"))) {
            Matcher word = WORD.matcher(rest);
            if (!word.lookingAt()) {
                throw place.error("a quote is not closed, or no space follows it");
            }
            String bare = word.group(3);
            int comment = hasComments && bare != null ? bare.indexOf('#') : -1;
            if (bare != null && comment >= 0) {
                words.add(bare.substring(0, comment));
                break;
            }
            words.add(Stream.of(word.group(1), word.group(2), bare)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow());
            rest = rest.substring(word.end()).strip();
        }
        return words.stream().findFirst().map(action -> new Step(place, action, words.subList(1, words.size())));
    }

    /** Throws, quoting {@code usage}, unless the number of arguments is one of these. */
    void expectArguments(String usage, int... counts) {
        if (IntStream.of(counts).noneMatch(count -> count == arguments.size())) {
            throw place.error("expected " + action + " " + usage);
        }
    }

    double number(int index) {
        String word = arguments.get(index);
        return Numbers.parse(word).orElseThrow(() -> place.error("expected a number, but found \"" + word + "\""));
    }
}
