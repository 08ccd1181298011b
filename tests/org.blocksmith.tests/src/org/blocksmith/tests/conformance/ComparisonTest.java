package org.blocksmith.tests.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison with recorded results tells apart what differs, also where the product's own reader would not. */
class ComparisonTest {
    private static void compare(String actual, String expected) {
        Cases.assertSame(
                List.of(Block.of("paragraph", JsonObject.of("text", actual))),
                JsonArray.of(
                        Block.of("paragraph", JsonObject.of("text", expected)).toJson()),
                true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<b onclick='x()'>a</b>",
                "<b>a</b><script>x()</script>",
                "<b>a</b><iframe></iframe>",
                "<div><b>a</b></div>",
                "<b>a</b><i></i>",
                "<b>a</b><!-- -->",
                "a"
            })
    void otherMarkupDiffers(String actual) {
        assertThatThrownBy(() -> compare(actual, "<b>a</b>")).isInstanceOf(AssertionError.class);
    }

    @Test
    void anotherSpellingDoesNot() {
        assertThatCode(() -> compare("<i><B>a</B></i><b>&#98;</b><br/>c ", "<b><i>a</i>b</b><br>c"))
                .doesNotThrowAnyException();
    }
}
