package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Updates bring everything to one version and keep in-house tools, also where the user cannot write to the installation. */
class UpdateTest {
    private static final String TABLES = "org.blocksmith.tools.table.feature";

    private static Path firstRelease;
    private static Path laterSite;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheSites(@TempDir Path shared) throws Exception {
        String commit =
                Files.readString(Fixtures.release("1.0.0").resolve("commit")).strip();
        Process build = new ProcessBuilder(
                        Fixtures.root().resolve("releng/build-release").toString(), commit)
                .redirectError(shared.resolve("errors").toFile())
                .start();
        firstRelease = Path.of(new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
        assertThat(build.waitFor())
                .as(Files.readString(shared.resolve("errors")))
                .isZero();
        laterSite = LaterSite.write(shared.resolve("later"));
    }

    /** The versions of all the bundles and features of Blocksmith's that lie in the installation. */
    private static List<String> versions(Product product) {
        return product.files().stream()
                .filter(name -> name.startsWith("org.blocksmith."))
                .map(name -> name.replaceAll(".*_|\\.jar", ""))
                .distinct()
                .toList();
    }

    @Test
    void theFirstReleaseIsUpdatedWithItsInHouseTool() throws Exception {
        Product old = Product.unpack(firstRelease.resolve("blocksmith.tar.gz"), folder.resolve("old one"));
        Product current = Product.unpack(folder.resolve("new"));
        old.run(0, "install", Product.TOOL_SITE, Product.TOOL);
        old.run(0, "uninstall", TABLES);
        old.run(1, "install", Product.SITE, "org.blocksmith.feature");
        assertThat(versions(old)).singleElement().asString().startsWith("1.0.0.");

        assertThat(current.run(1, "update", Product.SITE, "--installation", folder))
                .contains("not the folder of");
        current.run(0, "update", Product.SITE, "--installation", old.home());
        assertThat(versions(old)).hasSize(1).isEqualTo(versions(current));
        assertThat(old.launcher()).hasSameBinaryContentAs(current.launcher());
        assertThat(old.run(0, "tools")).contains("requirement").doesNotContain("table");
        assertThat(old.run(0, "update")).isEqualTo("Everything is up to date\n");
        old.typeAndSave(Files.writeString(folder.resolve("doc.json"), Product.DOCUMENT), "It ");
        assertThat(old.folder().resolve("home/workspace/.metadata/.log")).doesNotExist();
    }

    /** Asks p2's director whether it would install the two features together. */
    private String resolve(Product product, int code, String platform, String tables) throws Exception {
        return product.run(
                code,
                "-application",
                "org.eclipse.equinox.p2.director",
                "-data",
                folder.resolve("data"),
                "-verifyOnly",
                "-destination",
                folder.resolve("trial"),
                "-profile",
                "trial",
                "-repository",
                Stream.of(firstRelease.resolve("site"), Product.SITE, laterSite)
                        .map(site -> site.toUri().toString())
                        .collect(Collectors.joining(",")),
                "-installIU",
                "org.blocksmith.feature.feature.group/" + platform + "," + TABLES + ".feature.group/" + tables);
    }

    @Test
    void aMixedSetIsRefused() throws Exception {
        Product product = Product.unpack(folder);
        String current = versions(product).get(0);
        String later = current.replaceFirst("\\d+$", LaterSite.QUALIFIER);
        String first = firstRelease.resolve("site/features").toFile().list()[0].replaceAll(".*_|\\.jar", "");
        resolve(product, 0, current, current);
        assertThat(resolve(product, 13, current, first)).contains("Cannot satisfy dependency", "max=0");
        assertThat(resolve(product, 13, later, current)).contains("conflicting dependency");
    }

    @Test
    void anInstallationUpdatesItselfButKeepsTheFilesOfARunningWorkbench() throws Exception {
        Product product = Product.unpack(folder);
        assertThat(product.run(1, "update")).contains("no update site is known");
        Path document = Files.writeString(folder.resolve("doc.json"), "{\"blocks\": []}");
        Process workbench = product.start(document);
        try {
            Programs.activate(folder, "^doc.json - Blocksmith");
            // One newer feature takes all the others along.
            assertThat(product.run(0, "install", laterSite, TABLES)).contains("Installed blocksmith ");
            assertThat(versions(product)).hasSize(2);
        } finally {
            Programs.kill(workbench);
        }
        assertThat(product.run(0, "--version")).contains(LaterSite.QUALIFIER);
        product.typeAndSave(document, "later");
        assertThat(versions(product)).singleElement().asString().endsWith(LaterSite.QUALIFIER);
    }

    @Test
    void aReadOnlyInstallationSaysSoAndKeepsTheUsersToolThroughAnUpdate() throws Exception {
        Product administrator = Product.unpack(folder);
        Product user = administrator.with(
                "BLOCKSMITH_OPTS=" + Programs.SHORT_RUN + " -Duser.language=en -Duser.home=" + folder.resolve("user"));
        if (System.getProperty("user.name").equals("root")) {
            // Without this capability, root has to obey a folder's permissions too.
            user = user.with("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
        }
        Programs.run(0, folder, "chmod", "-R", "a-w", administrator.home());
        try {
            assertThat(user.run(0, "install", laterSite)).contains(TABLES);
            assertThat(user.run(1, "uninstall", TABLES))
                    .contains("read-only", administrator.home().toString(), TABLES);
            assertThat(user.run(1, "update")).as("the site is remembered").contains("read-only", "administrator");
            user.run(0, "install", Product.TOOL_SITE, Product.TOOL);
        } finally {
            Programs.run(0, folder, "chmod", "-R", "u+w", administrator.home());
        }
        administrator.run(0, "update", laterSite);
        assertThat(versions(administrator)).singleElement().asString().endsWith(LaterSite.QUALIFIER);
        Programs.run(0, folder, "chmod", "-R", "a-w", administrator.home());
        try {
            assertThat(user.run(0, "tools")).contains("requirement", LaterSite.QUALIFIER);
            user.run(0, "uninstall", Product.TOOL);
            assertThat(user.run(0, "tools")).doesNotContain("requirement");
        } finally {
            Programs.run(0, folder, "chmod", "-R", "u+w", administrator.home());
        }
    }
}
