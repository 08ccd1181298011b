package org.blocksmith.format.pdf.internal.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;
import org.blocksmith.format.pdf.internal.font.EmbeddedFonts;
import org.blocksmith.format.pdf.internal.font.Glyphs;
import org.blocksmith.format.pdf.internal.layout.Mark;
import org.blocksmith.format.pdf.internal.layout.Setting;

/**
 * Writes the pages of a file. The content of each is written at once. Its number, its links and the page numbers in a table of
 * contents follow at the end, when all pages are known.
 */
public final class Book {
    private record Page(PagePainter painter, int body) {}

    private final PdfFile file;
    private final Paper paper;
    private final Setting setting;
    private final EmbeddedFonts fonts;
    private final Navigation navigation;
    private final List<Page> pages = new ArrayList<>();

    public Book(PdfFile file, Paper paper, Setting setting) {
        this.file = file;
        this.paper = paper;
        this.setting = setting;
        fonts = new EmbeddedFonts(file);
        navigation = new Navigation(file, setting.losses());
    }

    /** Adds a page, and returns its number. */
    public int add(List<Mark> marks) {
        setting.checkCancel().run();
        PagePainter painter = new PagePainter(paper, pages.size() + 1, file.reserve(), fonts, navigation);
        painter.paint(marks);
        pages.add(new Page(painter, file.putStream(file.reserve(), "", painter.content.toString())));
        painter.content.clear();
        return pages.size();
    }

    /** @param numberStyle that of the number at the foot of each page */
    public void finish(String title, String language, Style numberStyle) throws IOException {
        int tree = file.reserve();
        for (Page page : pages) {
            setting.checkCancel().run();
            PagePainter painter = page.painter();
            List<Mark> late = new ArrayList<>();
            painter.numbers.forEach(place ->
                    late.add(new Mark.Group(place.x(), place.y(), place.scale(), reference((Mark.PageNumber)
                            place.marks().get(0)))));
            late.add(text(
                    painter.start.number() + " / " + pages.size(),
                    numberStyle,
                    paper.columnWidth() / 2,
                    paper.columnHeight() + 0.52 * paper.margin / paper.scale,
                    0.5));
            painter.paint(late);
            int numbers = file.putStream(file.reserve(), "", painter.content.toString());
            painter.content.clear();
            file.put(
                    painter.start.object(),
                    "<</Type/Page/Parent " + PdfFile.reference(tree) + "/MediaBox[0 0 "
                            + Content.numbers(paper.width, paper.height)
                            + "]/Resources" + painter.content.resources() + "/Contents["
                            + PdfFile.reference(page.body()) + " " + PdfFile.reference(numbers) + "]"
                            + navigation.writeLinks(painter.links, pages.get(0).painter().start) + ">>");
        }
        file.put(
                tree,
                pages.stream()
                        .map(page -> PdfFile.reference(page.painter().start.object()))
                        .collect(Collectors.joining("\n", "<</Type/Pages/Count " + pages.size() + "/Kids[", "]>>")));
        fonts.finish();
        int catalog = file.add("<</Type/Catalog/Pages " + PdfFile.reference(tree) + navigation.writeBookmarks()
                + (language.isEmpty() ? "" : "/Lang" + PdfFile.text(language)) + ">>");
        file.finish(
                catalog,
                file.add("<</Producer(Blocksmith)" + (title.isEmpty() ? "" : "/Title" + PdfFile.text(title)) + ">>"));
    }

    private List<Mark> reference(Mark.PageNumber number) {
        return navigation.target(number.id()).stream()
                .map(place -> text(
                        Integer.toString(place.number()),
                        number.style(),
                        number.x(),
                        0,
                        number.style().isRightToLeft() ? 0 : 1))
                .toList();
    }

    /** @param before the share of the text that lies to the left of x */
    private Mark text(String text, Style style, double x, double y, double before) {
        Glyphs glyphs = setting.fonts().shape(setting.fonts().primary(style.font()), text);
        return new Mark.Text(x - before * glyphs.width(style.fontSize()), y, style, List.of(glyphs));
    }
}
