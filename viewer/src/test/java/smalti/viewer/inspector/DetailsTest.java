package smalti.viewer.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;

class DetailsTest {
    @Test
    void aSelectedRequestShowsWhyItTookNoFasterRoute() {
        Details details = new Details();
        JTextArea reason = (JTextArea) details.getComponent(0);
        details.showSelected(new Report(
                Report.Kind.ANSWER, "map", 1, Route.DIRECT, 1, 1, Optional.empty(), Optional.of("<html>a union")));
        assertThat(reason.isVisible()).isTrue();
        assertThat(reason.getText()).isEqualTo("map took no faster route: <html>a union");

        details.showSelected(new Report(Report.Kind.ANSWER, "map", 1, Route.CUBE, 1, 1, Optional.empty()));
        assertThat(reason.isVisible()).isFalse();
    }
}
