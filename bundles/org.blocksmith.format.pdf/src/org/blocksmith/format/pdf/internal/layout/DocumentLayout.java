package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.format.pdf.internal.css.Style;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Sets a document part by part, so that only one part is parsed at a time. A footnote goes with the line that has its number, and
 * only those that are too long for the foot of a page stay in the list at the end.
 */
public final class DocumentLayout {
    /** The share of a page that the footnotes of one line may take. */
    private static final double NOTES_OF_A_LINE = 0.45;

    private final Setting setting;
    private final HtmlPage page;
    private final String language;
    private final Blocks blocks;
    private final Element main;
    private final Style mainStyle;
    private final Map<String, Element> waitingNotes = new HashMap<>();

    public DocumentLayout(Setting setting, HtmlPage page) {
        this.setting = setting;
        this.page = page;
        language = page.language().isEmpty() ? guessLanguage(page) : page.language();
        blocks = new Blocks(setting, this::notes);
        main = newMain();
        mainStyle = setting.cascade().of(main);
    }

    /** Kana show that the Chinese characters beside them are to have their Japanese forms. */
    private static String guessLanguage(HtmlPage page) {
        boolean kana =
                page.parts().stream().anyMatch(part -> part.html().chars().anyMatch(c -> c >= 0x3041 && c <= 0x30fa));
        return kana ? "ja" : "";
    }

    private Element newMain() {
        Document shell = Jsoup.parse("");
        shell.child(0).attr("lang", language);
        return shell.body().appendElement("main");
    }

    /** The style of the number at the foot of a page. */
    public Style pageNumberStyle() {
        Element number = newMain().appendElement("div").addClass("page-number");
        setting.cascade().expect(number);
        return setting.cascade().of(number);
    }

    /** @param partDone is run after each part of the page */
    public void set(Flow flow, Runnable partDone) {
        Optional<Element> notes = page.parts().stream()
                .filter(part -> part.block() < 0)
                .findFirst()
                .map(part -> parse(part, newMain()));
        notes.ifPresent(section ->
                section.select(".footnotes > ol > li[id]").forEach(note -> waitingNotes.put("#" + note.id(), note)));
        for (HtmlPage.Part part : page.parts()) {
            if (part.block() >= 0) {
                setting.losses().enter(part.block());
                blocks.content(parse(part, main), mainStyle, flow, 0, setting.width());
            }
            partDone.run();
        }
        setting.losses().enter(-1);
        notes.ifPresent(section -> setRemainingNotes(section, flow));
        setting.losses().enter(-1);
    }

    private Element parse(HtmlPage.Part part, Element parent) {
        parent.empty().appendChildren(Parser.parseFragment(part.html(), parent, ""));
        Preparation.apply(parent, setting);
        return parent;
    }

    private List<Galley> notes(List<String> addresses) {
        List<Galley> notes = new ArrayList<>();
        double room = setting.height() * NOTES_OF_A_LINE;
        for (String address : addresses) {
            Element note = waitingNotes.remove(address);
            if (note != null) {
                Style style = setting.cascade().of(note);
                double indent = Math.max(
                        1.75 * style.fontSize(),
                        Markers.of(setting.fonts(), note, style).width());
                Galley galley = blocks.alone(note, style, style.isRightToLeft() ? 0 : indent, setting.width() - indent);
                if (galley.height() <= room) {
                    room -= galley.height();
                    notes.add(galley);
                    note.empty().attr("hidden", true);
                } else {
                    setting.losses().report("footnote", note.attr(Markers.NUMBER));
                }
            }
        }
        return notes;
    }

    private void setRemainingNotes(Element section, Flow flow) {
        waitingNotes.clear();
        if (section.select(".footnotes > ol > li:not([hidden])").size() > 0
                || section.selectFirst(".footnotes") == null) {
            blocks.content(section, mainStyle, flow, 0, setting.width());
        }
    }
}
