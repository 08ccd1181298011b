package org.blocksmith.core.internal.comments;

import java.util.List;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** The card of a thread that is not open. It has the start of the comment, and for the active thread that of the last replies too. */
final class Preview implements MarginControl.Face {
    /** The room between the card's edge and its text, in pixels for 16-pixel text. */
    static final int PADDING = 10;

    private static final Labels LABELS = Labels.of(Preview.class);
    private static final int ACTIVE_ROWS = 8;
    private static final int ACTIVE_REPLIES = 2;

    private final AuthorInks authors;
    private final Spec spec;
    private final String spoken;
    private final CardText text;

    /**
     * All that the card's look depends on.
     *
     * @param note what is said of a subject that is gone
     * @param rows how many rows of the comment are shown while the thread is not active
     */
    record Spec(
            Palette palette, CommentThread thread, String note, String draft, boolean isActive, int rows, int width) {}

    Preview(PageStyle style, AuthorInks authors, Spec spec, String spoken) {
        this.authors = authors;
        this.spec = spec;
        this.spoken = spoken;
        text = new CardText(style, spec.width() - 2 * padding());
        if (!spec.note().isEmpty()) {
            text.paragraph(spec.note(), CardText.NOTE.with(TextLook.Style.ITALIC), 1);
            text.space(4);
        }
        List<CommentMessage> messages = spec.thread().messages();
        if (!messages.isEmpty()) {
            add(messages.get(0), spec.isActive() ? ACTIVE_ROWS : spec.rows());
            int skipped = Math.max(0, messages.size() - 1 - (spec.isActive() ? ACTIVE_REPLIES : 0));
            if (skipped > 0) {
                text.space(2);
                text.paragraph(
                        spec.isActive() ? LABELS.get("comment.skipped", skipped) : CommentWords.replies(skipped),
                        CardText.NOTE,
                        1);
            }
            for (CommentMessage reply : messages.subList(1 + skipped, messages.size())) {
                text.space(MessageList.GAP);
                add(reply, spec.rows());
            }
        }
        if (!spec.draft().isBlank()) {
            text.space(messages.isEmpty() ? 0 : 4);
            text.paragraph(LABELS.get("comment.draft"), CardText.NOTE.in(Ink.ACCENT), 1);
            text.paragraph(spec.draft(), CardText.BODY.in(Ink.MUTED), 2);
        }
    }

    private void add(CommentMessage message, int rows) {
        String author = CommentWords.author(message);
        text.heading(author, authors.of(author), CommentWords.shortTime(message), 0);
        text.paragraph(message.text(), CardText.BODY, rows);
    }

    private int padding() {
        return spec.palette().px(PADDING);
    }

    Spec spec() {
        return spec;
    }

    int height() {
        return text.height() + 2 * padding() - spec.palette().px(2);
    }

    @Override
    public String key() {
        return "comment.preview";
    }

    @Override
    public String spoken() {
        return spoken;
    }

    @Override
    public List<String> ids() {
        return List.of(spec.thread().id());
    }

    @Override
    public void paint(GC gc, Rectangle area, boolean hovered) {
        Palette palette = spec.palette();
        palette.fill(
                gc, area, 8, spec.isActive() ? CommentHighlights.ACTIVE_LINE : hovered ? Palette.HINT : Ink.BORDER);
        palette.fill(
                gc,
                new Rectangle(1, 1, area.width - 2, area.height - 2),
                7,
                spec.isActive() ? Palette.POPUP : Ink.PAGE);
        text.paint(gc, padding(), padding());
    }
}
