package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import smalti.engine.api.Internal;

/** Holds the table of docs/api.md, whose first column names packages and single types. */
class ApiTest {
    private final List<String> names;

    ApiTest() throws IOException {
        names = Files.readAllLines(Path.of(System.getProperty("smalti.root"), "docs", "api.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> Pattern.compile("`(.+?)`")
                        .matcher(line.split("\\|", -1)[1])
                        .results())
                .map(match -> "smalti." + match.group(1))
                .toList();
    }

    private static boolean isNamed(JavaClass type, String name) {
        return name.equals(type.getPackageName()) || name.equals(type.getName());
    }

    private boolean isPromised(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && type.getEnclosingClass()
                        .map(this::isPromised)
                        .orElseGet(() -> names.stream().anyMatch(name -> isNamed(type, name)));
    }

    private static boolean isPromised(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC) && !member.isAnnotatedWith(Internal.class);
    }

    @Test
    void everyNameIsAPackageOrAType() {
        assertThat(names)
                .isNotEmpty()
                .allMatch(name -> ArchitectureTest.PRODUCT.stream().anyMatch(type -> isNamed(type, name)));
    }

    @Test
    void whatIsPromisedTakesAndGivesOnlyWhatIsPromised() {
        Stream<String> leaks = ArchitectureTest.PRODUCT.stream()
                .filter(this::isPromised)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> isPromised(member))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()
                        .filter(type -> type.getName().startsWith("smalti.") && !isPromised(type))
                        .map(type -> member.getFullName() + " shows " + type.getName()));

        assertThat(leaks).isEmpty();
    }
}
