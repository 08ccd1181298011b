package org.blocksmith.tests.paste;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.blocksmith.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTML files that release 1 imported wrongly. */
class HtmlFaultsTest extends WithTools {
    private static Imported fault(String name) throws IOException {
        return read(Files.readString(
                Fixtures.root().resolve("tests/org.blocksmith.fixtures/faults/files/" + name + ".html")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            word-list-ol-and-p    => 0 => ol:Fruit;-ol:Apples;--ol:Russet;-ol:Pears;Nuts
            word-list-bare-marker => 0 => ol:North;South;-ol:Coast;-ol:Hills @upper-alpha
            word-list-in-pre      => 0 => ul:alpha;beta
            word-heading-marker   => 0 => h1:1. Scope
            html-blob-image       => 1 => Our boat: [Picture: boat.png] / [Picture]
            html-layout-table     => 1 => <a href="https://example.com/">Home</a> / h1:Harvest news / Plums are early. / ul:Pick;Dry / code:a = 1¶  b = 2
            html-wrapper-item     => 0 => ol:Wash;-Rinse;Dry
            html-heading-in-list  => 0 => h2:1. Planning / Start early.
            """)
    void eachFileGivesTheRightBlocks(String name, int losses, String expected) throws IOException {
        Imported imported = fault(name);
        assertThat(imported.sketch()).isEqualTo(expected);
        assertThat(imported.losses()).hasSize(losses);
    }

    @Test
    void eachLevelKeepsItsWayOfCounting() throws IOException {
        assertThat(tools
                        .configured()
                        .content(fault("word-list-ol-and-p").blocks().get(0))
                        .items()
                        .stream()
                        .map(item -> item.style()))
                .containsExactly("", "ordered:lower-alpha", "ordered:lower-roman", "ordered:lower-alpha", "");
    }
}
