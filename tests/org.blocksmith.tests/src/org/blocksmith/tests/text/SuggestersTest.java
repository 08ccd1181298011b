package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Trigger;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.testkit.ToolCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shipped suggesters offer, and where a trigger counts. */
class SuggestersTest {
    private static List<String> texts(ToolCheck check, String suggester, String query) throws IOException {
        return check.suggestions(suggester, query).stream()
                .map(entry -> entry.text().toHtml())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"smile, 😄", "smile:, 😄", "+1, 👍", "TADA, 🎉", "party_popper, 🎉", "heart, ❤️", "-), ''", "qqq, ''"})
    void theBestEmojiComesFirst(String query, String expected) throws IOException {
        assertThat(texts(ToolCheck.block("paragraph", "{}"), "emoji", query).stream()
                        .findFirst()
                        .orElse(""))
                .isEqualTo(expected);
    }

    @Test
    void aHeadingIsFoundByTheStartsOfItsWords() throws IOException {
        ToolCheck check = ToolCheck.block("header", "{\"text\": \"1 Größe &amp; Café\", \"level\": 2}");
        assertThat(texts(check, "headingLinks", "cafe gr"))
                .containsExactly("<a href=\"#1-größe--café\">1 Größe &amp; Café</a>");
        assertThat(texts(check, "headingLinks", "afe")).isEmpty();
        assertThat(texts(check, "headingLinks", "1")).as("as in issue #1").isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            see #|            ; headingLinks
            ([[|              ; headingLinks
            ul:#|             ; headingLinks
            C#|               ; ''
            #|                ; ''
            <code>a #|</code> ; ''
            code:a #|         ; ''
            a :|              ; ''
            """)
    void aTriggerOpensTheListOnlyAtTheStartOfAWordInProse(String sketch, String expected) {
        try (EditorSession editor = Sketch.open(sketch)) {
            Transaction now = editor.engine().probe();
            assertThat(Trigger.typedAt(now)
                            .filter(trigger -> trigger.isReady(now))
                            .map(trigger -> trigger.suggester().name())
                            .orElse(""))
                    .isEqualTo(expected);
        }
    }
}
