package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiConsumer;
import org.blocksmith.core.internal.access.SpokenEdit;
import org.blocksmith.fixtures.Driver;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleEditableTextEvent;
import org.eclipse.swt.accessibility.AccessibleEditableTextListener;
import org.eclipse.swt.accessibility.AccessibleTextEvent;
import org.eclipse.swt.accessibility.AccessibleTextExtendedListener;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

/** The extended and editable text listeners, asked as SWT asks them for the screen readers of Windows and macOS. */
class SpokenTextTest extends UiTest {
    private AccessibleTextEvent ask(
            BiConsumer<AccessibleTextExtendedListener, AccessibleTextEvent> question,
            int type,
            int start,
            int end,
            int count) {
        return Driver.get(() -> {
            AccessibleTextEvent event = new AccessibleTextEvent(page.getAccessible());
            event.type = type;
            event.start = start;
            event.offset = start;
            event.end = end;
            event.count = count;
            question.accept(
                    Speech.listeners(
                                    page.getAccessible(),
                                    "accessibleTextExtendedListeners",
                                    AccessibleTextExtendedListener.class)
                            .get(0),
                    event);
            return event;
        });
    }

    private String segment(int type, int offset, int count) {
        return ask(AccessibleTextExtendedListener::getText, type, offset, offset, count).result;
    }

    @Test
    void theTextIsReadByCharacterWordSentenceAndLine() {
        open("x / Hi 😀 you. Go| on.<br>" + "word ".repeat(60) + "end");
        assertThat(ask(AccessibleTextExtendedListener::getCaretOffset, 0, 0, 0, 0).offset)
                .isEqualTo(13);
        assertThat(ask(AccessibleTextExtendedListener::getText, ACC.TEXT_BOUNDARY_ALL, 0, -1, 0).result)
                .startsWith("Hi")
                .endsWith("end");
        assertThat(segment(ACC.TEXT_BOUNDARY_CHAR, 3, 0)).isEqualTo("😀");
        assertThat(segment(ACC.TEXT_BOUNDARY_WORD, 7, 0)).isEqualTo("you. ");
        assertThat(segment(ACC.TEXT_BOUNDARY_WORD, 7, 1)).isEqualTo("Go ");
        assertThat(segment(ACC.TEXT_BOUNDARY_SENTENCE, 12, -1)).isEqualTo("Hi 😀 you. ");
        assertThat(segment(ACC.TEXT_BOUNDARY_LINE, 0, 0)).isEqualTo("Hi 😀 you. Go on.\n");
        assertThat(segment(ACC.TEXT_BOUNDARY_LINE, 0, 1)).startsWith("word ").doesNotContain("end");
        assertThat(segment(ACC.TEXT_BOUNDARY_LINE, 0, 99)).isEmpty();
        int length = ask(AccessibleTextExtendedListener::getCharacterCount, 0, 0, 0, 0).count;
        assertThat(ask(
                                AccessibleTextExtendedListener::getText,
                                ACC.TEXT_BOUNDARY_LINE,
                                length,
                                length,
                                Integer.MIN_VALUE)
                        .count)
                .as("how macOS learns the number of the last line")
                .isBetween(-8, -3);

        AccessibleTextEvent bounds = ask(AccessibleTextExtendedListener::getTextBounds, 0, 6, 9, 0);
        assertThat(new Rectangle(bounds.x, bounds.y, bounds.width, bounds.height).contains(at(1, 0, 7)))
                .isTrue();
    }

    private String replace(int start, int end, String text) {
        return Driver.get(() -> {
            AccessibleEditableTextEvent event = new AccessibleEditableTextEvent(page.getAccessible());
            event.start = start;
            event.end = end;
            event.string = text;
            Speech.listeners(
                            page.getAccessible(),
                            "accessibleEditableTextListeners",
                            AccessibleEditableTextListener.class)
                    .get(0)
                    .replaceText(event);
            return event.result;
        });
    }

    @Test
    void dictationSelectsAndReplacesUnlessTheEditorIsReadOnly() {
        open("<b>one</b> two|");
        ask(AccessibleTextExtendedListener::setSelection, 0, 4, 99, 0);
        expect("<b>one</b> «two»");
        assertThat(replace(4, 7, "<2>")).isEqualTo(ACC.OK);
        expect("<b>one</b> &lt;2&gt;|");
        Driver.press("ctrl+z");
        Driver.run(() -> editor.setReadOnly(true));
        assertThat(replace(0, 3, "")).isNull();
        expect("<b>one</b> «two»");
    }

    @Test
    void anEditIsAnnouncedWithItsText() {
        assertThat(SpokenEdit.between("aab", "aaab", 1)).containsExactly(new SpokenEdit(ACC.INSERT, 0, "a"));
        assertThat(SpokenEdit.between("a😀b", "ab", 1)).containsExactly(new SpokenEdit(ACC.DELETE, 1, "😀"));
        assertThat(SpokenEdit.between("a cat.", "a dog.", 5))
                .containsExactly(new SpokenEdit(ACC.DELETE, 2, "cat"), new SpokenEdit(ACC.INSERT, 2, "dog"));
        assertThat(SpokenEdit.between("same", "same", 4)).isEmpty();
    }
}
