package smalti.viewer.dashboard;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Report;
import smalti.engine.error.SmaltiException;

/** Writes one JSON object per line for each answer and build. Thread-safe. */
final class RequestLog implements AutoCloseable {
    private final Path file;
    private final JsonGenerator json;
    private @Nullable IOException failure;

    RequestLog(Path file) {
        this.file = file;
        try {
            this.json = new JsonFactory().setRootValueSeparator("").createGenerator(Files.newBufferedWriter(file));
        } catch (IOException unwritable) {
            throw SmaltiException.of("cannot write " + file, unwritable);
        }
    }

    synchronized void write(Report report) {
        try {
            json.writeStartObject();
            json.writeStringField("plot", report.client());
            json.writeStringField("kind", report.kind().name().toLowerCase(Locale.ROOT));
            json.writeStringField("route", report.route().id());
            json.writeNumberField("ms", BigDecimal.valueOf(Math.round(report.millis() * 1000), 3));
            json.writeNumberField("rows", report.rows());
            if (report.sql().isPresent()) {
                json.writeStringField("sql", report.sql().get());
            }
            if (report.reason().isPresent()) {
                json.writeStringField("reason", report.reason().get());
            }
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException unwritable) {
            failure = unwritable;
        }
    }

    /** Throws if any line was lost. */
    @Override
    public synchronized void close() {
        try (json) {
            if (failure != null) {
                throw failure;
            }
        } catch (IOException unwritable) {
            throw SmaltiException.of("cannot write " + file, unwritable);
        }
    }
}
