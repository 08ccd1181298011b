package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;

/** Editors that take the height of their content, as fields of a scrolled form. */
class AutoHeightTest extends EmbeddedTest {
    private static final EditorConfig AUTO = EditorConfig.DEFAULT.withAutoHeight(true);
    private static final Document EMPTY = Document.of(List.of());

    private final List<BlockEditor> fields = new ArrayList<>();
    private ScrolledComposite scrolled;

    private BlockEditor form(EditorConfig config, Document... documents) {
        return embed(600, 440, shell -> {
            scrolled = new ScrolledComposite(shell, SWT.V_SCROLL);
            Composite form = new Composite(scrolled, SWT.NONE);
            form.setLayout(new GridLayout());
            for (Document document : documents) {
                BlockEditor field = new BlockEditor(form, SWT.BORDER, document, config);
                field.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
                fields.add(field);
            }
            scrolled.setContent(form);
            scrolled.setExpandHorizontal(true);
            scrolled.setExpandVertical(true);
            return fields.get(0);
        });
    }

    /** Waits until the page shows every block with little room around them, and returns its height. */
    private int expectSnug() {
        Driver.await(() -> {
            List<BlockFrame> shown = page.viewport().shown();
            assertThat(shown).hasSize(editor.document().size());
            BlockFrame last = shown.get(shown.size() - 1);
            assertThat(shown.get(0).top()).isBetween(0, 8);
            assertThat(page.getSize().y - last.top() - last.height()).isBetween(0, 8);
            assertThat(page.getVerticalBar().getVisible()).isFalse();
        });
        return Driver.get(() -> page.getSize().y);
    }

    @Test
    void theEditorGrowsAndShrinksWithoutEverScrollingItself() throws Exception {
        BlockEditor field = form(EditorConfig.fromJson("{\"autoHeight\": true}"), EMPTY, EMPTY);
        int empty = expectSnug();
        List<String> faults = new ArrayList<>();
        Driver.run(() -> page.addListener(SWT.Resize, event -> {
            if (page.getVerticalBar().getVisible()) {
                faults.add("a scroll bar at " + page.getSize());
            }
        }));
        Driver.type("one\ntwo\n" + "words that wrap ".repeat(7));
        assertThat(expectSnug()).isGreaterThan(empty * 5 / 2);
        Driver.run(() -> assertThat(fields.get(1).getLocation().y).isGreaterThan(field.getSize().y));
        Driver.press("ctrl+a ctrl+a BackSpace");
        expect("|");
        assertThat(expectSnug()).isEqualTo(empty);
        assertThat(faults).isEmpty();
    }

    @Test
    void theHeightIsExactForAWidthThatTheEditorDoesNotHaveYet() {
        BlockEditor field = form(AUTO, paragraphs(4));
        int wide = expectSnug();
        Point narrow = Driver.get(() -> field.computeSize(300, SWT.DEFAULT));
        assertThat(expectSnug()).isEqualTo(wide);
        assertThat(narrow.y).isGreaterThan(wide + 50);
        Driver.run(() -> {
            field.setLayoutData(new GridData(300, SWT.DEFAULT));
            field.getParent().layout();
        });
        expectSnug();
        Driver.await(() -> {
            assertThat(field.getSize()).isEqualTo(narrow);
            assertThat(scrolled.getMinHeight()).isGreaterThan(narrow.y);
        });
    }

    @Test
    void aLongDocumentStopsAtTheLimitAndStaysVirtual() {
        form(AUTO.withMaxHeight(300), paragraphs(5000));
        Driver.press("ctrl+End");
        Driver.await(() -> {
            assertThat(page.getSize().y).isEqualTo(300);
            assertThat(page.getVerticalBar().getVisible()).isTrue();
            assertThat(page.viewport().shown(4999)).isPresent();
            assertThat(page.getChildren()).hasSizeLessThan(40);
        });
        Driver.press("ctrl+a ctrl+a BackSpace");
        expect("|");
        assertThat(expectSnug()).isLessThan(70);
    }

    @Test
    void aPackedWindowFitsTheContentAndTheEditorFollowsTheApi() {
        embed(600, 440, shell -> {
            shell.setLayout(new GridLayout());
            BlockEditor field = new BlockEditor(shell, SWT.NONE, paragraphs(2), AUTO);
            fields.add(field);
            return field;
        });
        int height = expectSnug();
        Driver.run(() -> Sketch.load(editor, "a| / table:b,c;d,e / ul:f;g;h / quote:i;j"));
        assertThat(expectSnug()).isNotEqualTo(height);
        Driver.run(window::pack);
        expectSnug();
        Driver.await(
                () -> assertThat(window.getClientArea().height - fields.get(0).getSize().y)
                        .isBetween(0, 12));
    }

    @Test
    void theWheelScrollsTheFormAndTypingBringsTheCaretBack() {
        form(AUTO, paragraphs(3), paragraphs(12));
        expectSnug();
        Driver.moveTo(at(0, 0, 1));
        Driver.xdotool("click", 5);
        Driver.await(() -> assertThat(scrolled.getOrigin().y).isPositive());
        use(fields.get(1));
        Driver.press("ctrl+End Return Return x");
        expectSnug();
        Driver.await(() -> assertWhole(
                page,
                page.viewport()
                        .caretBounds(
                                editor.engine().state().text().orElseThrow().head())
                        .orElseThrow()));
        Driver.type("\n/");
        expectWhole("menu");
    }

    @Test
    void theEditorGrowsWhileAMenuOrToolbarIsOpen() {
        form(AUTO, EMPTY, paragraphs(2));
        int empty = expectSnug();
        Driver.type("/");
        expectWhole("menu");
        assertThat(Driver.get(() -> Driver.named("entries").get(0).getSize().y)).isGreaterThan(200);
        choose("Heading 2");
        Driver.type("word");
        expect("h2:word|");
        int heading = expectSnug();
        assertThat(heading).isGreaterThan(empty);
        Driver.press("shift+Home");
        expectWhole("inlineToolbar");
        Driver.press("End ctrl+f");
        expectWhole("find.replaceAll");
        Driver.press("Escape");
        awaitKeyboard();
        Driver.type("\n/");
        expectWhole("menu");
        Driver.run(fields.get(1)::setFocus);
        expectSnug();
        Driver.await(() -> assertThat(Driver.named("menu")).isEmpty());
    }
}
