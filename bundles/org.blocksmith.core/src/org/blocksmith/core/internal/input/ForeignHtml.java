package org.blocksmith.core.internal.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blocksmith.paste.internal.rtf.RtfReader;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.RTFTransfer;
import org.eclipse.swt.dnd.Transfer;

/** Reads the formatted text of another program from the clipboard or a drop, as HTML. */
final class ForeignHtml {
    /**
     * The forms that can be read, the best first. On Windows, SWT's own transfer would cut the selected part out of the page,
     * which loses Word's style sheet, and the table around Excel's rows.
     */
    static final List<Transfer> FORMS = List.of(
            Util.isWindows() ? new BytesTransfer("HTML Format") : HTMLTransfer.getInstance(),
            RTFTransfer.getInstance());

    private ForeignHtml() {}

    /** The HTML for what one of the forms has delivered. It is empty if that was nothing. */
    static String of(Transfer form, @Nullable Object content) {
        if (content instanceof byte[] bytes) {
            // A header with offsets comes first, and the block of memory may be longer than the text.
            return new String(bytes, StandardCharsets.UTF_8)
                    .replaceFirst("^[^<]*", "")
                    .replaceFirst("(?s)\0.*", "");
        }
        return content instanceof String text ? form instanceof RTFTransfer ? RtfReader.toHtml(text) : text : "";
    }
}
