package org.blocksmith.export.internal;

import java.util.List;
import java.util.Optional;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.blocksmith.tools.internal.shared.ToolThreads;
import org.eclipse.jdt.annotation.Nullable;

/** What all blocks share while the tools write a document once from top to bottom. It is safe for any thread. */
final class ExportPass {
    private final BlockTree tree;
    private final ConfiguredTools tools;
    private final boolean isHtml;
    private final Optional<MarkdownSettings> markdown;
    private final CommentMarks comments;
    private final boolean namesHeadings;
    private final Footnotes footnotes = new Footnotes();
    private volatile @Nullable LinkTargets targets;

    private ExportPass(
            BlockTree tree,
            ConfiguredTools tools,
            boolean isHtml,
            Optional<MarkdownSettings> markdown,
            CommentMarks comments,
            boolean namesHeadings) {
        this.tree = tree;
        this.tools = tools;
        this.isHtml = isHtml;
        this.markdown = markdown;
        this.comments = comments;
        this.namesHeadings = namesHeadings;
    }

    /** @param comments marks what comments are about */
    static ExportPass forHtml(BlockTree tree, ConfiguredTools tools, CommentMarks comments) {
        return new ExportPass(tree, tools, true, Optional.empty(), comments, false);
    }

    /** @param markdown the settings, unless it is plain text that is to be derived from the HTML */
    static ExportPass forDerived(BlockTree tree, ConfiguredTools tools, Optional<MarkdownSettings> markdown) {
        return new ExportPass(tree, tools, false, markdown, new CommentMarks(List.of()), false);
    }

    /** Another pass over the same document, this time with its anchor as the id of each heading. */
    ExportPass withNamedHeadings() {
        ExportPass next = new ExportPass(tree, tools, isHtml, markdown, comments, true);
        next.targets = targets();
        return next;
    }

    BlockTree tree() {
        return tree;
    }

    ConfiguredTools tools() {
        return tools;
    }

    boolean isHtml() {
        return isHtml;
    }

    Optional<MarkdownSettings> markdown() {
        return markdown;
    }

    CommentMarks comments() {
        return comments;
    }

    boolean namesHeadings() {
        return namesHeadings;
    }

    Footnotes footnotes() {
        return footnotes;
    }

    /** Whether a block has asked to see the document, and so may link to its headings. */
    boolean wasAskedForContents() {
        return targets != null;
    }

    LinkTargets targets() {
        LinkTargets known = targets;
        return known != null ? known : findTargets();
    }

    private synchronized LinkTargets findTargets() {
        LinkTargets known = targets;
        if (known == null) {
            known = LinkTargets.of(tree, tools);
            targets = known;
        }
        return known;
    }

    /** Whether there are enough blocks to be worth a second thread. */
    boolean isLarge() {
        return tree.document().size() >= ToolThreads.LARGE_DOCUMENT;
    }

    /** Whether the tools may be called on several threads. */
    boolean sharesTools() {
        return isLarge() && ToolThreads.mayShare(tools, tree.document().blocks());
    }
}
