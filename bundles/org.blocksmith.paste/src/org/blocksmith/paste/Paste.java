package org.blocksmith.paste;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Limits;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Turns content into sanitized blocks, by what the tools claim. What no tool claims becomes default blocks. An OSGi
 * service, safe for any thread; a cancelled monitor ends a call with {@link OperationCanceledException}.
 *
 * @since 1.0
 */
public interface Paste {

    /** @throws InputException if the HTML passes one of the {@link Limits} */
    List<Block> fromHtml(String html, ToolSet tools, IProgressMonitor monitor) throws InputException;

    /**
     * Reads HTML, and says what it had to leave out or change.
     *
     * @param losses gets one short, translated message for each kind of loss, on the calling thread and before this
     *     method returns. What a reader of the page never saw, and the page's design, are not reported.
     * @throws InputException if the HTML passes one of the {@link Limits}
     * @since 1.1
     */
    default List<Block> fromHtml(String html, ToolSet tools, IProgressMonitor monitor, Consumer<String> losses)
            throws InputException {
        return fromHtml(html, tools, monitor);
    }

    /** As {@link #fromHtml}, but the text is used where the HTML has no structure or formatting of its own. */
    List<Block> fromClipboard(String html, String text, ToolSet tools, IProgressMonitor monitor) throws InputException;

    /**
     * Reads a clipboard's HTML or text, and says what it had to leave out or change.
     *
     * @param losses as for {@link #fromHtml(String, ToolSet, IProgressMonitor, Consumer)}
     * @since 1.1
     */
    default List<Block> fromClipboard(
            String html, String text, ToolSet tools, IProgressMonitor monitor, Consumer<String> losses)
            throws InputException {
        return fromClipboard(html, text, tools, monitor);
    }

    /** A default block for each line that is not blank. */
    List<Block> fromText(String text, ToolSet tools, IProgressMonitor monitor);

    /** CommonMark, with front matter and GitHub's tables, task lists, strikethrough, footnotes, formulas and alerts. */
    List<Block> fromMarkdown(String markdown, ToolSet tools, IProgressMonitor monitor) throws InputException;

    /**
     * Reads Markdown, and says what it had to leave out or change.
     *
     * @param losses gets each translated message with its line, counted from 1, on the calling thread
     * @since 1.1
     */
    default List<Block> fromMarkdown(
            String markdown, ToolSet tools, IProgressMonitor monitor, ObjIntConsumer<String> losses)
            throws InputException {
        return fromMarkdown(markdown, tools, monitor);
    }

    /** The block of the first tool that has a pattern for the whole line and does not decline it. */
    Optional<Block> fromPattern(String line, ToolSet tools);

    /** @throws IOException if no tool takes one of the files, or it cannot be stored */
    List<Block> fromFiles(List<Path> files, Assets assets, ToolSet tools, IProgressMonitor monitor) throws IOException;

    /** The text of an HTML file, by its byte-order mark or the charset that it declares. */
    String decodeHtml(byte[] bytes) throws InputException;
}
