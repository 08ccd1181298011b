package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.StoredList;
import org.jsoup.nodes.Element;

/** Collects the outermost elements of a pass as the parts of a page. */
final class HtmlParts implements ExportPipeline.Output<HtmlParts.Batch> {
    private static final String INNER_LINK = " href=\"#";

    private final ExportPass pass;
    private final Sanitizer sanitizer;
    private final StoredList stored;
    private final List<HtmlPage.Part> parts = new ArrayList<>();
    private boolean hasInnerLink;

    /** Some parts, and whether one of them links to a place in the page that is no footnote. */
    record Batch(List<HtmlPage.Part> parts, boolean hasInnerLink) {}

    HtmlParts(ExportPass pass, Sanitizer sanitizer, StoredList stored) {
        this.pass = pass;
        this.sanitizer = sanitizer;
        this.stored = stored;
    }

    List<HtmlPage.Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    @Override
    public void prepare(Element element) {
        pass.comments().write(element);
    }

    @Override
    public boolean standsAlone(Element element) {
        return true;
    }

    @Override
    public Batch convert(List<ExportPipeline.Outermost> elements, boolean isLast) {
        PageCleaner cleaner = new PageCleaner(sanitizer);
        List<HtmlPage.Part> written = new ArrayList<>(elements.size());
        boolean links = false;
        for (ExportPipeline.Outermost each : elements) {
            String html = cleaner.html(each.element());
            if (!html.isBlank()) {
                written.add(new HtmlPage.Part(each.index() < 0 ? -1 : stored.member(each.index()), html));
                links = links || hasInnerLink(html);
            }
        }
        return new Batch(written, links);
    }

    private static boolean hasInnerLink(String html) {
        for (int at = html.indexOf(INNER_LINK); at >= 0; at = html.indexOf(INNER_LINK, at + 1)) {
            int name = at + INNER_LINK.length();
            if (!html.startsWith("fn:", name) && !html.startsWith("fnref:", name)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void accept(Batch batch) {
        parts.addAll(batch.parts());
        hasInnerLink |= batch.hasInnerLink();
    }

    /** Links may lead to headings, which this pass writes without ids. */
    @Override
    public boolean isAbandoned() {
        return !pass.namesHeadings() && (hasInnerLink || pass.wasAskedForContents());
    }
}
