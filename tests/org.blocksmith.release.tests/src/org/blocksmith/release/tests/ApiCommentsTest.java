package org.blocksmith.release.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every type of the API says on which thread it is used, and since which release it and its new methods are there. */
class ApiCommentsTest {
    private static final String COMMENT = "/\\*\\*((?:[^*]++|\\*(?!/))*+)\\*/\\s*+(?:@\\w++\\s*+)*+";

    /** The public top-level types of a jar, by their names. */
    private static Map<String, JavaClass> publicTypes(Path jar) {
        return new ClassFileImporter()
                .importLocations(List.of(Location.of(URI.create("jar:" + jar.toUri() + "!/")))).stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .collect(Collectors.toMap(JavaClass::getName, type -> type));
    }

    /** The comments of the declarations that begin as the pattern says. */
    private static List<String> comments(String source, String declaration) {
        return Pattern.compile(COMMENT + declaration)
                .matcher(source)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> eachTypeStatesItsThreadAndItsRelease(@TempDir Path folder) throws IOException {
        Map<String, JavaClass> first =
                publicTypes(CompatibilityTest.releases().get(0).resolve("api.jar"));
        Map<String, JavaClass> built = publicTypes(Site.writeJar(Site.built().apiClasses(), folder.resolve("api.jar")));
        List<Path> sources = Site.sources();
        assertThat(built).containsKey("org.blocksmith.model.Mapping");
        return built.values().stream()
                .map(type -> dynamicTest(type.getName(), () -> {
                    String source = Files.readString(sources.stream()
                            .filter(file -> file.endsWith(type.getName().replace('.', '/') + ".java"))
                            .findFirst()
                            .orElseThrow());
                    JavaClass released = first.get(type.getName());
                    assertThat(comments(
                                    source,
                                    "public [\\w ]*(class|interface|record|enum) " + type.getSimpleName() + "\\b"))
                            .singleElement()
                            .asString()
                            .contains("thread")
                            .containsPattern(released == null ? "@since 1\\.[1-9]" : "@since 1\\.0");
                    if (released != null) {
                        type.getMethods().stream()
                                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                                        && released.getMethods().stream()
                                                .noneMatch(
                                                        old -> old.getFullName().equals(method.getFullName())))
                                .forEach(method -> assertThat(
                                                comments(source, "[\\w<>.,?@\\[\\] ]+ " + method.getName() + "\\("))
                                        .as(method.getFullName())
                                        .anyMatch(comment -> comment.contains("@since")));
                    }
                }));
    }
}
