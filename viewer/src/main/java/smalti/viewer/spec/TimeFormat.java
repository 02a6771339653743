package smalti.viewer.spec;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A format of times in UTC, in d3-time-format's notation, such as {@code %b %-d}. */
public record TimeFormat(String notation) implements TickLabels {
    private static final Pattern DIRECTIVE = Pattern.compile("%([-_0]?)(.?)");

    /** The pattern of each directive in Java's notation. */
    private static final Map<String, String> PATTERNS = Stream.of(
                    "a=EEE;A=EEEE;b=MMM;B=MMMM;d=dd;e=d;f=SSSSSS;H=HH;I=hh;j=DDD;L=SSS;m=MM;M=mm;p=a;q=Q;S=ss;y=uu;Y=uuuu;Z=xx;x=M/d/uuuu;X=h:mm:ss a;%='%'"
                            .split(";"))
            .collect(Collectors.toMap(pair -> pair.substring(0, 1), pair -> pair.substring(2)));

    static Optional<TimeFormat> parse(String notation) {
        return notation.contains("%")
                        && DIRECTIVE
                                .matcher(notation)
                                .results()
                                .allMatch(directive -> PATTERNS.containsKey(directive.group(2)))
                ? Optional.of(new TimeFormat(notation))
                : Optional.empty();
    }

    public String format(Instant time) {
        return DIRECTIVE.matcher(notation.replace('\n', ' ')).replaceAll(directive -> {
            String text = DateTimeFormatter.ofPattern(
                            Objects.requireNonNull(PATTERNS.get(directive.group(2))), Locale.ENGLISH)
                    .format(time.atOffset(ZoneOffset.UTC));
            return directive.group(1).matches("[-_]") ? text.replaceFirst("^0+(?=\\d)", "") : text;
        });
    }
}
