package org.blocksmith.tests.paste;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.tests.exchange.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** List styles in another letter case, and markers before another kind of space. */
class MarkerSpellingTest extends WithTools {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            'style': 'Ordered', 'items': ['a']                                             => <ol><li>a
            'style': 'ORDERED', 'meta': {'counterType': 'Upper-Roman'}, 'items': ['a']     => <ol type="I"><li>a
            'style': 'CheckList', 'items': ['a']                                           => <ul class="checklist">
            'items': [{'content': 'a', 'items': [{'content': 'b', 'meta': {'sublistStyle': 'Ordered'}}]}] => <ul><li>a<ol><li>b
            """)
    void aStoredStyleCountsInAnyCase(String data, String expected) {
        String json = Fixtures.json("{'blocks': [{'type': 'list', 'data': {" + data + "}}]}")
                .toJson();
        assertThat(FileFormat.HTML.write(Fixtures.read(json), tools)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"##, 160, h2:|", "#, 8239, h1:|", "-, 160, ul:|", "1., 12288, ol:|"})
    void anySpaceCompletesATypedMarker(String marker, int space, String expected) {
        try (Editor editor = Sketch.open(marker + "|")) {
            editor.type(Character.toString(space));
            assertThat(Sketch.of(editor)).isEqualTo(expected);
        }
    }

    @Test
    void pastedLinesMayBePaddedWithNoBreakSpaces() {
        try (Editor editor = Sketch.open("ul:|")) {
            editor.paste("", "-\u00a0\u00a0a\n\u00a0\u00a0-\u00a0b\u00a0c");
            assertThat(Sketch.of(editor)).isEqualTo("ul:a;-b&nbsp;c|");
        }
    }
}
