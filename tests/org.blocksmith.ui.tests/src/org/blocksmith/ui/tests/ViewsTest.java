package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlListener;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;

/** The outline, the problems, the live JSON, the status line, zoom, themes and accessibility. */
class ViewsTest extends UiTest {

    private Control show(String view, String name) {
        Driver.get(() -> Driver.workbenchPage().showView(view, null, IWorkbenchPage.VIEW_VISIBLE));
        Driver.await(() -> assertThat(Driver.named(name)).hasSize(1));
        Driver.run(() -> Driver.workbenchPage().activate(part));
        awaitFocus();
        return Driver.get(() -> Driver.named(name).get(0));
    }

    private static void clickRow(Table table, int row) {
        Driver.click(Driver.get(() -> table.toDisplay(30, table.getItem(row).getBounds().y + 8)));
    }

    @Test
    void theOutlineFollowsTheCaretAndJumps() {
        open("h1:|One / a / h2:Two / b");
        Table outline = (Table) show(IPageLayout.ID_OUTLINE, "outline");
        Driver.press("ctrl+End");
        Driver.await(() -> assertThat(outline.getSelection())
                .singleElement()
                .matches(item -> item.getText().endsWith("Two")));
        clickRow(outline, 0);
        expect("h1:|One / a / h2:Two / b");
        awaitFocus();
    }

    @Test
    void problemsJumpToTheirBlocks() {
        open("a| /  / h2:");
        Table problems = (Table) show("org.blocksmith.workbench.problems", "problems");
        Driver.await(() -> assertThat(problems.getItemCount()).isEqualTo(1));
        clickRow(problems, 0);
        awaitFocus();
        Driver.type("t");
        expect("a /  / h2:t|");
        Driver.await(() -> assertThat(problems.getItemCount()).isZero());
    }

    @Test
    void theJsonAndTheCountsAreLive() {
        open("a / |");
        StyledText json = (StyledText) show("org.blocksmith.workbench.json", "json");
        Driver.type("b c");
        Driver.await(() -> assertThat(json.getText().substring(json.getCaretOffset()))
                .contains("\"text\": \"b c\"")
                .doesNotContain("\"a\""));
        Driver.await(() -> assertThat(Driver.controls(Driver.shell()))
                .anyMatch(control -> control instanceof CLabel label
                        && String.valueOf(label.getText()).matches("Words: 3 +Characters: 4")));
    }

    @Test
    void zoomThemeAndWidthApplyAtOnce() {
        open("abcdef|");
        int width = at(0, 0, 6).x - at(0, 0, 0).x;
        try {
            Driver.press("ctrl+equal ctrl+equal");
            assertThat(at(0, 0, 6).x - at(0, 0, 0).x).isGreaterThan(width * 11 / 10);
            Driver.press("ctrl+0");
            Settings.node().put(Settings.THEME, "dark");
            Settings.node().putInt(Settings.COLUMN_WIDTH, 400);
            Driver.await(() -> assertThat(List.of(
                            Palette.isDark(page.getBackground()),
                            Palette.isDark(Driver.shell().getBackground()),
                            page.layoutSources().column().bounds(false).width == 400))
                    .containsOnly(true));
        } finally {
            Stream.of(Settings.THEME, Settings.COLUMN_WIDTH, Settings.ZOOM).forEach(Settings.node()::remove);
        }
        Driver.await(() -> assertThat(Palette.isDark(page.getBackground())).isFalse());
    }

    @Test
    void blocksFieldsAndButtonsHaveNamesAndRoles() {
        open("h3:a| / todo:b;-[x]c / table:d,e / hr / stub");
        Driver.press("Down Down");
        Driver.run(() -> {
            List<Accessible> blocks =
                    page.viewport().shown().stream().map(Control::getAccessible).toList();
            assertThat(blocks)
                    .extracting(Speech::role)
                    .containsExactly(
                            ACC.ROLE_HEADING, ACC.ROLE_LIST, ACC.ROLE_TABLE, ACC.ROLE_SEPARATOR, ACC.ROLE_SECTION);
            assertThat(blocks)
                    .extracting(Speech::name)
                    .startsWith("Heading level 3", "Checklist", "Table", "Delimiter")
                    .last()
                    .asString()
                    .contains("stub", "No tool");
            assertThat(Speech.children(blocks.get(1)))
                    .extracting(child -> List.of(Speech.role(child), Speech.state(child) & ACC.STATE_CHECKED))
                    .containsExactly(
                            List.of(ACC.ROLE_LISTITEM, 0),
                            List.of(ACC.ROLE_LISTITEM, 0),
                            List.of(ACC.ROLE_CHECKBUTTON, 0),
                            List.of(ACC.ROLE_CHECKBUTTON, ACC.STATE_CHECKED));
            assertThat(Speech.children(blocks.get(2)))
                    .extracting(Speech::name)
                    .contains("Table cell, row 1, column 2", "Add a row");
            assertThat(Speech.name(page.getAccessible())).isEqualTo("List item 2 of 2, level 2, checked");
            assertThat(Speech.ask(page.getAccessible(), AccessibleControlListener::getValue).result)
                    .isEqualTo("c");
        });
        Driver.press("ctrl+f Escape ctrl+f");
        Driver.run(() -> editor.toolbars().toggleBlockMenu());
        Driver.await(() -> assertThat(Driver.controls(page)
                        .filter(control -> control instanceof Canvas || control instanceof Text)
                        .filter(control ->
                                Speech.role(control.getAccessible()) != ACC.ROLE_SEPARATOR && control.getSize().x > 1))
                .hasSizeGreaterThan(25)
                .allMatch(control -> !Speech.name(control.getAccessible()).isEmpty()));
    }
}
