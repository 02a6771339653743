package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;

class RequestLogTest {
    @Test
    void aReasonIsLoggedOnlyWhereThereIsOne(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("log");
        try (RequestLog log = new RequestLog(file)) {
            log.write(new Report(Report.Kind.ANSWER, "a", 1, Route.DIRECT, 1, 2, Optional.empty(), Optional.of("why")));
            log.write(new Report(Report.Kind.ANSWER, "a", 1, Route.CUBE, 1, 2, Optional.empty()));
        }
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.get(0)).endsWith("\"rows\":2,\"reason\":\"why\"}");
        assertThat(lines.get(1)).endsWith("\"rows\":2}");
    }
}
