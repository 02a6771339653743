package smalti.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A synthetic log of calls to the police, with the columns of the crime example in "Visualization Mosaics". */
public final class Incidents {
    public record Call(int hour, String block, String event, double longitude, double latitude, String group) {}

    private Incidents() {}

    public static List<Call> calls(int count) {
        Random random = new Random(8);
        List<String> groups = List.of("theft", "theft", "theft", "assault", "traffic");
        return IntStream.range(0, count)
                .mapToObj(row -> {
                    String group = groups.get(random.nextInt(5));
                    return new Call(
                            random.nextInt(24),
                            "block " + random.nextInt(50),
                            group + " " + (char) ('A' + random.nextInt(3)),
                            -122.4 + random.nextInt(20_000) / 1e5,
                            47.5 + random.nextInt(20_000) / 1e5,
                            group);
                })
                .toList();
    }

    public static Path write(Path folder, int count) throws IOException {
        return Files.writeString(
                folder.resolve("synthetic calls.csv"),
                calls(count).stream()
                        .map(call -> Stream.of(
                                        call.hour, call.block, call.event, call.longitude, call.latitude, call.group)
                                .map(String::valueOf)
                                .collect(Collectors.joining(",")))
                        .collect(Collectors.joining(
                                "\n", "hour,block location,event,longitude,latitude,group\n", "\n")));
    }
}
