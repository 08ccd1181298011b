package org.blocksmith.paste.internal.html;

import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.internal.UntrustedHtml;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Reduces any HTML to plain, semantic HTML, by running the passes of this package. Their order matters: those that read
 * styles come before those that replace elements.
 */
public final class Normalizer {
    private static final Pattern BARE_ROWS = Pattern.compile(
            "(?i)\\s*+(?:<(?:!--|meta\\b|/?html\\b|/?body\\b)[^>]*+>\\s*+){0,20}+<(?:tr|td|th|col|colgroup|tbody|thead)\\b");

    private Normalizer() {}

    /** Parses a page or a fragment. Windows hands over the rows of a spreadsheet without their table. */
    public static Document parse(String html) throws InputException {
        String clean = UntrustedHtml.readable(html)
                .replace("\ufeff", "")
                .replace("\0", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        Document page = Jsoup.parse(BARE_ROWS.matcher(clean).lookingAt() ? "<table>" + clean : clean);
        page.outputSettings().prettyPrint(false);
        int[] deepest = new int[1];
        page.traverse((node, depth) -> deepest[0] = Math.max(deepest[0], depth));
        if (deepest[0] > Limits.HTML_DEPTH) {
            throw tooDeep();
        }
        return page;
    }

    public static InputException tooDeep() {
        return new InputException(Labels.of(Normalizer.class).get("html.deep", Limits.HTML_DEPTH), 0);
    }

    /**
     * Normalizes the page, and returns its body.
     *
     * @param losses gets the kinds of content that the passes leave out or change
     */
    public static Element normalize(Document page, Destination destination, Set<Loss> losses, IProgressMonitor monitor)
            throws InputException {
        Styles styles = new Styles(page);
        Element body = page.body();
        ListKinds.apply(body, styles);
        WordLists.apply(body, styles, losses);
        InvisibleContent.apply(body, styles, new EmbeddedContent(losses));
        Pictures.apply(body, losses);
        Footnotes footnotes = new Footnotes();
        if (destination.noteMarker().isPresent()) {
            footnotes.find(body);
        }
        SemanticTags.apply(body, styles);
        TaskItems.apply(body);
        CodeListings.apply(body);
        checkCancelled(monitor);
        WhiteSpace.apply(body, styles);
        checkCancelled(monitor);
        Marks.apply(body, styles, destination.ownMark(), losses);
        checkCancelled(monitor);
        destination.noteMarker().ifPresent(marker -> footnotes.takeOut(body, marker, losses));
        Figures.apply(body);
        FlatLists.apply(body);
        Lists.apply(body, styles);
        Tables.apply(body, losses);
        new BlockHoisting(destination, losses).apply(body);
        return body;
    }

    private static void checkCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
