package org.blocksmith.editing.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * What is on the clipboard or was dropped. A form that is not on offer is empty.
 *
 * @param blocks our own format: a document's JSON
 */
public record Clip(String blocks, String html, String text, List<Path> files) {

    /** A clip of more characters than this is read and written in the background. */
    static final int LARGE = 500_000;

    public static Clip ofText(String text) {
        return new Clip("", "", text, List.of());
    }

    public boolean isEmpty() {
        return blocks.isEmpty() && html.isEmpty() && text.isEmpty() && files.isEmpty();
    }
}
