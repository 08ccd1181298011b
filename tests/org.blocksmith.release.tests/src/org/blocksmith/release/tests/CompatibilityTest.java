package org.blocksmith.release.tests;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** This build keeps the API, the extension points, the ids and the flags of every release. */
class CompatibilityTest {
    private final Site site = Site.built();

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        return Site.list(Site.root().resolve("tests/org.blocksmith.fixtures/releases")).stream()
                .filter(Files::isDirectory)
                .toList();
    }

    /** Describes each change that would stop a program written for the old API from linking or from compiling. */
    private List<String> breaks(Path released, Map<String, byte[]> classes) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();

        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        Path current = Site.writeJar(classes, folder.resolve("api.jar"));
        options.setOldClassPath(classPath(released));
        options.setNewClassPath(classPath(current));
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(current.toFile(), "built"));
        Options visible = Options.newDefault();
        visible.setAccessModifier(AccessModifier.PROTECTED);
        visible.setOutputOnlyModifications(true);
        new OutputFilter(visible).filter(types);
        return types.stream()
                .filter(type -> !(type.isBinaryCompatible() && type.isSourceCompatible()))
                .map(type -> new StdoutOutputGenerator(visible, new ArrayList<>(List.of(type))).generate())
                .toList();
    }

    private List<String> classPath(Path api) throws IOException {
        return Stream.concat(Stream.of(api), site.allBundles().stream())
                .map(Path::toString)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theApiOnlyGrows(Path release) throws IOException {
        assertThat(breaks(release.resolve("api.jar"), site.apiClasses())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyNameIsStillThere(Path release) throws IOException {
        assertThat(Files.readAllLines(release.resolve("names.txt")))
                .contains("command blocksmith convert --to", "point org.blocksmith.tools.blockTool")
                .isSubsetOf(PublicNames.of(site));
    }

    @ParameterizedTest
    @CsvSource({
        "org.blocksmith.model.Document, remove, toJson",
        "org.blocksmith.tools.BlockTool, remove, validate",
        "org.blocksmith.tools.BlockTool, demand, mustBeImplemented",
        "org.blocksmith.core.BlockEditor, hide, perform",
        "org.blocksmith.model.Addresses, hideType,"
    })
    void aBreakIsNoticed(String className, String damage, String method) throws Exception {
        Map<String, byte[]> classes = site.apiClasses();
        String path = className.replace('.', '/') + ".class";
        CtClass type = new ClassPool(true).makeClass(new ByteArrayInputStream(classes.get(path)));
        switch (damage) {
            case "remove" -> type.removeMethod(type.getDeclaredMethod(method));
            case "hideType" -> type.setModifiers(Modifier.setPackage(type.getModifiers()));
            case "hide" -> type.getDeclaredMethod(method).setModifiers(Modifier.PRIVATE);
            default -> type.addMethod(CtNewMethod.abstractMethod(CtClass.voidType, method, null, null, type));
        }
        classes.put(path, type.toBytecode());
        assertThat(breaks(releases().get(0).resolve("api.jar"), classes))
                .singleElement()
                .asString()
                .contains(className);
    }
}
