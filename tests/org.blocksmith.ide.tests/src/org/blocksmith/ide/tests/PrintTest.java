package org.blocksmith.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.model.Document;
import org.blocksmith.workbench.Documents;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** The IDE's own File > Print serves the editor. */
class PrintTest {
    /** For each item of the File menu that prints, whether it is enabled. */
    private static List<Boolean> printItems() {
        Menu file = Driver.shell().getMenuBar().getItem(0).getMenu();
        file.notifyListeners(SWT.Show, new Event());
        List<Boolean> enabled = Stream.of(file.getItems())
                .filter(item -> item.getText().contains("Print"))
                .map(MenuItem::getEnabled)
                .toList();
        file.notifyListeners(SWT.Hide, new Event());
        return enabled;
    }

    @Test
    void theOneItemIsEnabledWhileADocumentIsActive() {
        IEditorPart editor =
                Driver.get(() -> Documents.create(Driver.workbenchPage(), "Empty", Document.of(List.of())));
        Driver.await(() -> assertThat(printItems()).containsExactly(true));
        Driver.get(() -> editor.getSite().getPage().closeAllEditors(false));
        Driver.await(() -> assertThat(printItems()).containsExactly(false));
    }
}
