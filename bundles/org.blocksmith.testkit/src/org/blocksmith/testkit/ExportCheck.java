package org.blocksmith.testkit;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.export.Export;
import org.eclipse.core.runtime.NullProgressMonitor;

/** See {@link ToolCheck#export()}. */
final class ExportCheck {
    private ExportCheck() {}

    /** The HTML export of the editor's document, which must have lost no markup. It is empty if the first block has no export. */
    static Optional<String> html(Editor editor) {
        Set<String> stripped = new LinkedHashSet<>();
        Export.Result result = ((EditorSession) editor)
                .export()
                .write(
                        editor.document(),
                        Export.Format.HTML_FRAGMENT,
                        editor.tools(),
                        new NullProgressMonitor(),
                        omission -> stripped.add(omission.what()));
        ToolCheck.require(
                stripped.isEmpty(),
                "The export takes out " + String.join(", ", stripped) + ", and leaves " + result.text());
        return result.skipped().contains(0) ? Optional.empty() : Optional.of(result.text());
    }
}
