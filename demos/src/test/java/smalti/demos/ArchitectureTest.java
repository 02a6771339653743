package smalti.demos;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("smalti");

    @ParameterizedTest
    @CsvSource({
        "smalti.engine.., smalti.tiles.. smalti.glrender.. smalti.viewer.. smalti.demos.. java.awt.. javax.swing..",
        "smalti.tiles.., smalti.glrender.. smalti.viewer.. smalti.demos.. java.awt.. javax.swing..",
        "smalti.glrender.., smalti.engine.. smalti.viewer.. smalti.demos.. java.sql..",
        "smalti.viewer.., smalti.demos.. java.sql.. com.jogamp.."
    })
    void aModuleNeverSees(String module, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden.split(" "))
                .check(PRODUCT);
    }

    @Test
    void duckDbsOwnCallsStayInDbAndTable() {
        noClasses()
                .that()
                .resideOutsideOfPackages("smalti.engine.db", "smalti.engine.table")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.duckdb..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("smalti.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
