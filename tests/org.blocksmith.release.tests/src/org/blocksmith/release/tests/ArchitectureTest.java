package org.blocksmith.release.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md, checked on the built bundles. */
class ArchitectureTest {
    private static final String CORE = "org.blocksmith.core.internal.";
    private static final String STATE = "org.blocksmith.editing.internal.state";

    private static JavaClasses classes;

    @BeforeAll
    static void readTheBundles() throws IOException {
        classes = new ClassFileImporter()
                .withImportOption(location -> location.contains("!/org/blocksmith/"))
                .importLocations(Site.built().ownBundles().stream()
                        .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/")))
                        .toList());
    }

    /** A package and all those under it may depend on one another in one direction only. */
    @ParameterizedTest
    @ValueSource(strings = {"org.blocksmith.core", "org.blocksmith.workbench", "org.blocksmith.editing.internal"})
    void packagesFormNoCircle(String root) {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith(root)
                        ? SliceIdentifier.of(type.getPackageName())
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the packages of " + root;
            }
        };
        slices().assignedFrom(byPackage).should().beFreeOfCycles().check(classes);
    }

    @Test
    void noPartOfTheEditorIsHandedThePage() {
        noClasses()
                .that()
                .resideInAPackage("org.blocksmith.core..")
                .and()
                .doNotHaveFullyQualifiedName(CORE + "page.Page")
                .and()
                .doNotHaveFullyQualifiedName(CORE + "page.PageFactory")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName(classes.get(CORE + "page.Page").getName())
                .check(classes);
    }

    /** No other bundle can then name the class, let alone cast to it. */
    @Test
    void theImplementationOfToolSetsIsHidden() {
        JavaClass toolkit = classes.get("org.blocksmith.tools.internal.Toolkit");
        assertThat(toolkit.getModifiers()).doesNotContain(JavaModifier.PUBLIC);
    }

    @Test
    void noToolSetIsCastToAnotherType() throws IOException {
        assertThat(Site.sources())
                .isNotEmpty()
                .allSatisfy(source -> assertThat(source)
                        .content(StandardCharsets.UTF_8)
                        .doesNotContainPattern("\\((Toolkit|ConfiguredTools)\\)|instanceof (Toolkit|ConfiguredTools)"));
    }

    @Test
    void onlyEntryPointsLookServicesUp() {
        JavaClass lookup = classes.get("org.blocksmith.tools.internal.shared.RequiredService");
        assertThat(lookup.getDirectDependenciesToSelf().stream()
                        .map(use -> use.getOriginClass().getName())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "org.blocksmith.tools.ToolSets",
                        "org.blocksmith.editing.Editors",
                        "org.blocksmith.core.BlockEditor",
                        "org.blocksmith.assets.internal.net.Network",
                        "org.blocksmith.library.Blocksmith",
                        "org.blocksmith.cli.internal.Main",
                        "org.blocksmith.cli.internal.Installations");
        fields().that().haveRawType(lookup.getName()).should().bePrivate().check(classes);
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName(lookup.getName())
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org.osgi.framework.BundleContext|org.osgi.util.tracker..*|org.eclipse.core.runtime.ServiceCaller")
                .check(classes);
    }

    @Test
    void theEngineKnowsNeitherCommandsNorServicesNorWindows() {
        noClasses()
                .that()
                .resideInAPackage(STATE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.blocksmith.editing",
                        "org.blocksmith.editing.internal",
                        "org.blocksmith.editing.internal.commands",
                        "org.blocksmith.paste..",
                        "org.blocksmith.export..",
                        "org.blocksmith.assets..")
                .check(classes);
    }

    @Test
    void theHeadlessBundlesUseNoWidgets() {
        noClasses()
                .that()
                .haveNameMatching(
                        "org\\.blocksmith\\.(model|tools|sanitize|assets|paste|export|formats|editing|review|library)\\..*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
                .check(classes);
    }

    /** They share the platform's WebP reader, so that the product has one copy of it. */
    @Test
    void theShippedFormatsUseOnlyTheApi() {
        noClasses()
                .that()
                .resideInAPackage("org.blocksmith.format..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.blocksmith\\.(?!format\\.|webp\\.).*\\.internal\\..*")
                .check(classes);
    }

    @Test
    void theShippedToolsUseOnlyTheApi() {
        noClasses()
                .that()
                .haveNameMatching("org\\.blocksmith\\.(tool|inline|tune)\\..*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal..")
                .check(classes);
    }
}
