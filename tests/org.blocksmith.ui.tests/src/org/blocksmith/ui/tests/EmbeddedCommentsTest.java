package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.junit.jupiter.api.Test;

/** Comments in editors outside the workbench, which have no key bindings and may be small. */
class EmbeddedCommentsTest extends EmbeddedTest {
    private static final Document EMPTY = Document.of(List.of());

    private void load(String sketch, String... subjects) {
        Driver.run(() -> {
            Sketch.load(editor, sketch);
            Stream.of(subjects).forEach(subject -> Remarks.add(editor, subject));
        });
    }

    private void expectWholeCard(String spoken) {
        Driver.await(() -> assertThat(Driver.named("comment.card"))
                .singleElement()
                .satisfies(card -> {
                    assertThat(Speech.name(card.getAccessible())).contains(spoken);
                    assertThat(page.getClientArea().intersection(card.getBounds()))
                            .isEqualTo(card.getBounds());
                }));
    }

    @Test
    void aFieldOfAFormHasMarkersAndGrowsForACard() {
        embed(600, 440, shell -> {
            shell.setLayout(new GridLayout());
            BlockEditor field = new BlockEditor(
                    shell,
                    SWT.NONE,
                    EMPTY,
                    EditorConfig.DEFAULT.withAutoHeight(true).withAuthor("Kim"));
            field.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
            return field;
        });
        load("one two|", "one", "two");
        int height = Driver.get(() -> page.getSize().y);
        Driver.click("comment.marker");
        expectWholeCard("About one");
        Driver.click("comment.marker");
        expectWholeCard("About two");
        Driver.press("ctrl+alt+n");
        expectWholeCard("About one");
        Driver.type("Yes no");
        Driver.press("ctrl+z Return Escape");
        Driver.await(() -> {
            assertThat(Remarks.threads(editor).get(0).thread().messages())
                    .map(message -> message.author() + ": " + message.text())
                    .containsExactly("Ann: About one", "Kim: Yes");
            assertThat(page.getSize().y).isEqualTo(height);
        });
    }

    @Test
    void aMirroredPageHasItsCardsOnTheLeftAndAHostCanForbidWriting() {
        embed(
                900,
                440,
                shell -> new BlockEditor(
                        shell,
                        SWT.NONE,
                        EMPTY,
                        EditorConfig.DEFAULT.withRightToLeft(true).withCommenting(false)));
        load("שלום עולם|", "שלום");
        Driver.await(() -> assertThat(Driver.named("comment.preview"))
                .singleElement()
                .satisfies(card -> assertThat(card.getLocation().x + card.getSize().x)
                        .isLessThan(page.viewport().frame(0).scene().column().x)));
        Driver.press("ctrl+alt+m ctrl+alt+p");
        expectWholeCard("About שלום");
        Driver.await(() -> assertThat(Driver.named("comment.box")).isEmpty());
    }
}
