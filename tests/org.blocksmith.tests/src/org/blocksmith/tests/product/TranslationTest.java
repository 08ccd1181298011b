package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every text that the code asks for exists, in English and in German. */
class TranslationTest {
    private static final Pattern USE = Pattern.compile(
            "(?:LABELS|labels|Labels\\.of\\([\\w.]+\\))\\s*\\.get\\(\\s*\"([\\w.-]+)\"\\s*[,)]|=\"%([\\w.]+)\"");

    private static Properties load(Path file) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(file)));
        return texts;
    }

    private static List<String> arguments(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> eachBundleIsComplete() {
        return Stream.of(Fixtures.root()
                        .resolve("bundles")
                        .toFile()
                        .listFiles(file -> file.getName().startsWith("org.")))
                .map(bundle -> dynamicTest(bundle.getName(), () -> {
                    Properties english = load(bundle.toPath().resolve("OSGI-INF/l10n/bundle.properties"));
                    Properties german = load(bundle.toPath().resolve("OSGI-INF/l10n/bundle_de.properties"));
                    assertThat(german.keySet()).isEqualTo(english.keySet());
                    english.stringPropertyNames()
                            .forEach(key -> assertThat(arguments(german.getProperty(key)))
                                    .as(key)
                                    .isEqualTo(arguments(english.getProperty(key))));
                    try (Stream<Path> files = Files.walk(bundle.toPath())) {
                        for (Path file : files.filter(path -> path.toString().endsWith(".java")
                                        || path.equals(bundle.toPath().resolve("plugin.xml")))
                                .toList()) {
                            USE.matcher(Files.readString(file))
                                    .results()
                                    .forEach(use -> assertThat(english)
                                            .as(file.toString())
                                            .containsKey(use.group(use.group(1) == null ? 2 : 1)));
                        }
                    }
                }));
    }

    @Test
    void messagesFollowTheLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThatThrownBy(() -> Document.fromJson("{}")).hasMessageContaining("kein Editor.js-Dokument");
        } finally {
            Locale.setDefault(before);
        }
    }
}
