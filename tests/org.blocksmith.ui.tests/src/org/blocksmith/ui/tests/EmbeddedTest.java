package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.fixtures.Driver;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A test with editors in a window of their own, as another application would embed them. */
abstract class EmbeddedTest extends UiTest {
    Shell window;

    /** Opens a window whose client area has this size, and gives the keyboard to the editor that the code returns. */
    BlockEditor embed(int width, int height, Function<Shell, BlockEditor> contents) {
        BlockEditor embedded = Driver.get(() -> {
            window = new Shell(Driver.shell(), SWT.SHELL_TRIM);
            window.setLayout(new FillLayout());
            BlockEditor created = contents.apply(window);
            Rectangle trimmed = window.computeTrim(0, 0, width, height);
            window.setBounds(200, 150, trimmed.width, trimmed.height);
            window.open();
            return created;
        });
        Driver.await(() -> assertThat(Driver.display().getActiveShell()).isSameAs(window));
        use(embedded);
        return embedded;
    }

    void use(BlockEditor embedded) {
        page = (Page) Driver.get(() -> embedded.getChildren()[0]);
        editor = page.editor();
        Driver.run(embedded::setFocus);
        awaitKeyboard();
    }

    void awaitKeyboard() {
        Driver.await(() -> {
            assertThat(page.isFocusControl()).as("the page has the focus").isTrue();
            assertThat(page.viewport().shown()).isNotEmpty();
        });
    }

    /** Waits until there is a control of this name, and none of it is cut off by the controls around it. */
    void expectWhole(String name) {
        Driver.await(() -> assertThat(Driver.named(name)).isNotEmpty().allSatisfy(control -> {
            assertThat(control.getSize().x).isGreaterThan(20);
            assertWhole(control.getParent(), control.getBounds());
        }));
    }

    void assertWhole(Composite parent, Rectangle area) {
        for (Composite at = parent; at != window.getParent(); at = at.getParent()) {
            Rectangle mapped = Driver.display().map(parent, at, area);
            assertThat(at.getClientArea().union(mapped))
                    .as("%s within %s", mapped, at)
                    .isEqualTo(at.getClientArea());
        }
    }
}
