package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.blocksmith.fixtures.Fixtures;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as a team gets it: from its Maven repository, into a plain project outside the checkout, without a display. */
class LibraryTest {
    private static final Path CALLS = Fixtures.root()
            .resolve("tests/org.blocksmith.product.tests/src/org/blocksmith/product/tests/LibraryCalls.java");

    @TempDir
    static Path folder;

    private static Path project;
    private static Product product;
    private static Process server;
    private static String address;

    @BeforeAll
    static void buildAndStartTheExample() throws Exception {
        product = Product.unpack(folder.resolve("product"));
        Programs.run(0, folder, Fixtures.root().resolve("releng/build-library"), "repository");
        project = folder.resolve("with space");
        Programs.run(0, folder, "cp", "-R", Fixtures.root().resolve("examples/com.example.publisher"), project);
        // Maven would keep a release that an earlier build has left in the local repository.
        Programs.run(
                0,
                project,
                System.getProperty("blocksmith.maven") + "/bin/mvn",
                "-B",
                "-ntp",
                "--strict-checksums",
                "-Dblocksmith.repository=" + folder.resolve("repository").toUri(),
                "-DmanualInclude=org.blocksmith:blocksmith-library",
                "dependency:purge-local-repository",
                "clean",
                "package");
        Files.delete(project.resolve("output"));
        server = Programs.start(
                project, "env", "-u", "DISPLAY", "java", Programs.SHORT_RUN, "-jar", "target/publisher.jar", 0);
        Programs.await("the server", () -> {
            Matcher found =
                    Pattern.compile("localhost(:\\d+/)fragment").matcher(Files.readString(project.resolve("output")));
            address = found.find() ? "http://127.0.0.1" + found.group(1) : null;
            return address != null;
        });
    }

    @AfterAll
    static void stopTheExample() throws InterruptedException {
        if (server != null) {
            Programs.kill(server);
        }
    }

    private static HttpResponse<byte[]> post(String path, String json) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(address + path))
                                .POST(HttpRequest.BodyPublishers.ofString(json))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray());
    }

    private static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    private static List<String> dependencies() {
        return List.of(project.resolve("target/lib").toFile().list());
    }

    /** Runs {@link LibraryCalls}, and returns what it printed. */
    private static String calls(Corpus corpus, Path out, String moreClassPath, String language) throws Exception {
        Stream<Object> start = Stream.of(
                "env",
                "-u",
                "DISPLAY",
                "java",
                Programs.SHORT_RUN,
                "-Duser.language=" + language,
                "-Dfile.encoding=UTF-8",
                "-cp",
                project.resolve("target/lib") + "/*" + moreClassPath,
                CALLS,
                out,
                corpus.config());
        return Programs.run(
                0, folder, Stream.concat(start, corpus.files().stream()).toArray());
    }

    @Test
    void theExampleRendersWithItsOwnToolAndFormat() throws Exception {
        String json = """
                {"blocks": [{"type": "byline", "data": {"author": "<a href='https://example.org/ada' onclick='steal()'>Ada</a>"}}]}""";
        assertThat(text(post("fragment", json)))
                .isEqualTo("<p class=\"byline\">By <a href=\"https://example.org/ada\">Ada</a></p>\n");
        assertThat(text(post("html", json))).startsWith("<!DOCTYPE html>").contains(".byline {", "By <a");
        assertThat(text(post("links", json))).isEqualTo("https://example.org/ada\n");
        HttpResponse<byte[]> refusal = post("html", "{\"blocks\": [\n}");
        assertThat(refusal.statusCode()).isEqualTo(400);
        assertThat(text(refusal)).startsWith("request:2: broken JSON");

        post("fragment", "{\"blocks\": [{\"type\": \"chart\\nSEVERE\"}]}");
        assertThat(project.resolve("output"))
                .content()
                .contains("Left out or changed: block 1 (chart SEVERE): no tool");
    }

    @Test
    void itsOutputEqualsTheProductsOnEveryConformanceCase() throws Exception {
        List<Corpus> all = Corpus.write(folder.resolve("corpus"));
        assertThat(all.get(0).files()).hasSizeGreaterThan(400);
        for (Corpus corpus : all) {
            Transcript expected =
                    Transcript.ofCommands(product, corpus, corpus.folder().resolve("product"));
            assertThat(calls(corpus, corpus.folder().resolve("library"), "", "en"))
                    .contains("header Heading")
                    .doesNotContain("SEVERE");
            Transcript.read(corpus.folder().resolve("library")).assertSameAs(expected);
            if (corpus == all.get(0)) {
                assertThat(expected.files().get("rich.html")).contains("data:image/svg+xml", "<span class=");
                Product direct = product.with(DirectStartTest.ON);
                direct.run(0, "formats");
                Transcript.ofCommands(direct, corpus, corpus.folder().resolve("direct"))
                        .assertSameAs(expected);
            }
        }
    }

    @Test
    void wordAndPdfEqualTheProducts() throws Exception {
        String json = product.run(0, "convert", Files.writeString(folder.resolve("paper.md"), """
                # Größe

                Text with $\\alpha^2$ and עברית.

                ![A circle](data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI5IiBoZWlnaHQ9IjkiPjxjaXJjbGUgcj0iOSIvPjwvc3ZnPg==)
                """), "--to", "json");
        Path source = Files.writeString(folder.resolve("paper.json"), json);
        product.run(0, "convert", source, "--to", "docx", "-o", folder.resolve("product.docx"));
        product.run(0, "convert", source, "--to", "pdf", "-o", folder.resolve("product.pdf"));

        assertThat(parts(Files.write(
                        folder.resolve("library.docx"), post("docx", json).body())))
                .containsKey("word/document.xml")
                .isEqualTo(parts(folder.resolve("product.docx")));
        assertThat(withoutTimes(post("pdf", json).body()))
                .startsWith("%PDF")
                .isEqualTo(withoutTimes(Files.readAllBytes(folder.resolve("product.pdf"))));
    }

    private static Map<String, String> parts(Path zip) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile file = new ZipFile(zip.toFile())) {
            for (var entry : file.stream().toList()) {
                parts.put(
                        entry.getName(), withoutTimes(file.getInputStream(entry).readAllBytes()));
            }
        }
        return parts;
    }

    private static String withoutTimes(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:]+|D:\\d{14}|/ID \\[[^]]*]", "");
    }

    /** The bundle has views, which need SWT, and texts under the same path as ours. */
    @Test
    void aBundleThatWasBuiltForTheFirstReleaseWorksOnTheClassPath() throws Exception {
        Path bundle = folder.resolve("in house.jar");
        try (FileSystem site = FileSystems.newFileSystem(Product.TOOL_SITE);
                Stream<Path> plugins = Files.list(site.getPath("plugins"))) {
            Files.copy(
                    plugins.filter(jar -> jar.toString().contains("requirements"))
                            .findFirst()
                            .orElseThrow(),
                    bundle);
        }
        Path damaged = Files.createDirectories(folder.resolve("damaged"));
        Files.writeString(damaged.resolve("plugin.xml"), "<plugin>\n<extension point='org.blocksmith.tools.tune'>");
        Corpus corpus = new Corpus(
                Files.writeString(folder.resolve("none.json"), "{}"),
                folder,
                List.of(Files.writeString(folder.resolve("needs.json"), Product.DOCUMENT)));

        assertThat(calls(corpus, folder.resolve("german"), ":" + damaged + ":" + bundle, "de"))
                .contains(
                        "requirement Requirement com.example.requirements",
                        "header Überschrift org.blocksmith.tool.header")
                .containsPattern("Skipped .*damaged/plugin.xml:2: ");
        assertThat(folder.resolve("german/needs.md")).content().contains("**REQ-1 (Must)** stops");
    }

    @Test
    void theRepositoryHasAReleaseWithSourcesAndJavadoc() throws IOException {
        Path artifact = folder.resolve("repository/org/blocksmith/blocksmith-library");
        String version = Jsoup.parse(Files.readString(artifact.resolve("maven-metadata.xml")), Parser.xmlParser())
                .select("release")
                .text();
        assertThat(version).matches("\\d+\\.\\d+\\.\\d+");
        String name = "blocksmith-library-" + version;
        Path release = artifact.resolve(version);
        assertThat(project.resolve("target/lib/" + name + ".jar"))
                .hasSameBinaryContentAs(release.resolve(name + ".jar"));
        assertThat(parts(release.resolve(name + "-sources.jar")))
                .containsKeys("org/blocksmith/library/Blocksmith.java", "org/blocksmith/tool/table/TableTool.java");
        assertThat(parts(release.resolve(name + "-javadoc.jar")).keySet())
                .contains("org/blocksmith/library/Blocksmith.html", "org/blocksmith/tools/BlockTool.html")
                .noneMatch(path -> path.contains("/internal/"));
        assertThat(parts(release.resolve(name + ".jar")).keySet())
                .allMatch(path -> path.matches("(org|META-INF)/blocksmith/.*|META-INF/MANIFEST.MF"));
    }

    @Test
    void itBringsNoFrameworkAndNoWidgetsAndOtherwiseTheProductsVersions() throws IOException {
        assertThat(dependencies())
                .noneMatch(jar -> jar.matches(".*(eclipse\\.osgi|core\\.runtime|felix|swt|jface|greek|SNAPSHOT).*"));

        StringBuilder ofProduct = new StringBuilder(
                Files.readString(Fixtures.root().resolve("releng/org.blocksmith.target/org.blocksmith.target.target")));
        for (String bundle : List.of("format.pdf", "webp", "tool.math", "decorator.syntax")) {
            String pom = Files.readString(Fixtures.root().resolve("bundles/org.blocksmith." + bundle + "/pom.xml"));
            for (Element property : Jsoup.parse(pom, Parser.xmlParser()).select("properties > *")) {
                pom = pom.replace("${" + property.tagName() + "}", property.text());
            }
            ofProduct.append(pom);
        }
        List<String> declared = Jsoup.parse(
                        Files.readString(Fixtures.root().resolve("releng/library-pom.xml")), Parser.xmlParser())
                .select("dependency")
                .stream()
                .map(each -> each.selectFirst("artifactId").text() + "</artifactId><version>"
                        + each.selectFirst("version").text() + "<")
                // These two stand in for the framework.
                .filter(each -> !each.matches("(org.eclipse.equinox.supplement|org.osgi.framework)<.*"))
                .toList();
        assertThat(declared)
                .hasSizeGreaterThan(10)
                .filteredOn(each -> ofProduct.indexOf(each) < 0)
                .isEmpty();
    }
}
