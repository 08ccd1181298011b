package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.docx.WordFile.paragraph;
import static org.blocksmith.tests.docx.WordFile.run;
import static org.blocksmith.tests.docx.WordFile.styled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.Document;
import org.junit.jupiter.api.Test;

/** What an import makes of the things that word processors write. */
class DocxImportTest extends DocxCase {

    private static final String NUMBERING =
            "<abstractNum abstractNumId='1'><lvl ilvl='0'><start val='1'/><numFmt val='decimal'/><lvlText val='%1.'/><pPr><ind left='720'/></pPr></lvl>"
                    + "<lvl ilvl='1'><start val='1'/><numFmt val='lowerLetter'/><pStyle val='Sub'/><lvlText val='%1.%2'/></lvl></abstractNum>"
                    + "<abstractNum abstractNumId='2'><numStyleLink val='Linked'/></abstractNum>"
                    + "<num numId='1'><abstractNumId val='1'/></num><num numId='2'><abstractNumId val='1'/><lvlOverride ilvl='0'><startOverride val='7'/></lvlOverride></num>"
                    + "<num numId='3'><abstractNumId val='1'/><lvlOverride ilvl='0'><lvl ilvl='0'><numFmt val='bullet'/><lvlText val='o'/></lvl></lvlOverride></num><num numId='4'><abstractNumId val='2'/></num>";

    private static String style(String id, String name, String content) {
        return "<style styleId='" + id + "'><name val='" + name + "'/>" + content + "</style>";
    }

    private static String item(int list, int level, String text) {
        return paragraph("<numPr><ilvl val='" + level + "'/><numId val='" + list + "'/></numPr>", text);
    }

    private static String field(String instruction, String result) {
        return "<r><fldChar fldCharType='begin'/></r><r><instrText>" + instruction
                + "</instrText></r><r><fldChar fldCharType='separate'/></r>" + result
                + "<r><fldChar fldCharType='end'/></r>";
    }

    private static String cell(String properties, String content) {
        return "<tc><tcPr>" + properties + "</tcPr>" + content + "</tc>";
    }

    private static String drawing(String reference, String alt) {
        return "<p><r><drawing><a:inline><a:extent cx='952500' cy='952500'/><a:docPr descr='" + alt
                + "'/><a:graphicData><a:pic><a:blip " + reference
                + "/></a:pic></a:graphicData></a:inline></drawing></r></p>";
    }

    private String losses() {
        return String.join("\n", docx.losses);
    }

    @Test
    void stylesAreKnownByNameOutlineLevelAndAncestry() throws IOException {
        WordFile file = new WordFile(styled("berschrift2", "a")
                        + styled("Mine", "b")
                        + styled("Outlined", "c")
                        + styled("T", "d")
                        + styled("Loop", "e")
                        + styled("Zitat", "f"))
                .part(
                        "styles",
                        style("berschrift2", "heading 2", "<rPr><b/><color val='2F5496'/></rPr>")
                                + style("Mine", "Chapter", "<basedOn val='berschrift2'/>")
                                + style("Outlined", "Part", "<pPr><outlineLvl val='2'/></pPr>")
                                + style("T", "Titre 4", "")
                                + style("Loop", "Loop", "<basedOn val='Loop'/>")
                                + style("Zitat", "Quote", "<rPr><i/></rPr>"));
        assertThat(docx.html(file))
                .isEqualTo("<h2>a</h2><h2>b</h2><h3>c</h3><h4>d</h4><p>e</p><blockquote><p>f</p></blockquote>");
        assertThat(docx.losses).isEmpty();
    }

    @Test
    void marksComeFromStylesAndRunsAndToggleEachOther() throws IOException {
        WordFile file = new WordFile(
                        "<p><pPr><pStyle val='Slanted'/></pPr>" + run("a") + run("b") + run("<rStyle val='Em'/>", "c")
                                + run("<i val='0'/><color val='C00000'/>", "d") + run("<vanish/>", "e")
                                + "<r><rPr><i val='false'/></rPr><sym font='Symbol' char='F061'/><noBreakHyphen/></r></p>")
                .part(
                        "styles",
                        style("Slanted", "Slanted", "<rPr><i/></rPr>") + style("Em", "Emphasis", "<rPr><i/></rPr>"));
        assertThat(docx.html(file)).isEqualTo("<p><i>ab</i>c<font style='color: rgb(192, 0, 0);'>d</font>α\u2011</p>");
        assertThat(docx.losses).containsExactly("hidden text was left out");
    }

    @Test
    void listsContinueRestartAndAreOverridden() throws IOException {
        WordFile file = new WordFile(item(1, 0, "a")
                        + item(1, 1, "b")
                        + paragraph("c")
                        + item(4, 0, "d")
                        + paragraph("<ind left='720'/>", "e")
                        + item(2, 0, "f")
                        + item(2, 0, "g")
                        + item(3, 0, "h")
                        + item(0, 0, "i"))
                .part("numbering", NUMBERING)
                .part("styles", style("Linked", "Linked", "<pPr><numPr><numId val='1'/></numPr></pPr>"));
        assertThat(docx.html(file))
                .isEqualTo(
                        "<ol><li>a<ol type='a'><li>b</li></ol></li></ol><p>c</p><ol start='2'><li>d<p>e</p></li></ol><ol start='7'><li>f</li><li>g</li></ol><ul><li>h</li></ul><p>i</p>");
    }

    @Test
    void headingsKeepTheNumbersOfTheirStyles() throws IOException {
        String numbered = "<pPr><numPr><numId val='1'/></numPr></pPr>";
        WordFile file = new WordFile(styled("Top", "a")
                        + styled("Sub", "b")
                        + styled("Sub", "c")
                        + styled("Top", "d")
                        + styled("Sub", "e"))
                .part("numbering", NUMBERING)
                .part("styles", style("Top", "heading 1", numbered) + style("Sub", "heading 2", numbered));
        assertThat(docx.html(file)).isEqualTo("<h1>1. a</h1><h2>1.a b</h2><h2>1.b c</h2><h1>2. d</h1><h2>2.a e</h2>");
        assertThat(docx.losses).containsExactly("the numbers of headings became text");
    }

    @Test
    void fieldsKeepTheirResultsAndLinksReachTheirBookmarks() throws IOException {
        WordFile file = new WordFile("<p>" + field(" HYPERLINK \"https://x.org/\" \\l \"top\" ", run("a"))
                        + field("REF _Ref2 \\h", run("b")) + "<fldSimple instr='DATE'>" + run("c")
                        + "</fldSimple><hyperlink r:id='evil'>" + run("d") + "</hyperlink></p>"
                        + "<p><bookmarkStart id='1' name='place'/><bookmarkStart id='2' name='_Ref2'/>" + run("e")
                        + "</p><p><bookmarkStart id='3' name='_Hlk3'/>" + run("f") + "</p>")
                .link("evil", "hyperlink", "javascript:alert(1)", true);
        assertThat(docx.html(file))
                .startsWith("<p><a href='https://x.org/#top'>a</a><a href='#place'>b</a>c")
                .endsWith("<p id='place'>e</p><p>f</p>")
                .doesNotContain("javascript");
        assertThat(losses()).contains("DATE");
    }

    @Test
    void aTableOfContentsBecomesOursButOtherTextInItsStyleStays() throws IOException {
        String entry = "<p><pPr><pStyle val='TOC1'/></pPr>%s</p>";
        WordFile file = new WordFile(entry.formatted(field("TOC \\o", run("old") + field("PAGEREF x", run("3"))))
                        + paragraph("a")
                        + entry.formatted(run("b")))
                .part("styles", style("TOC1", "toc 1", ""));
        assertThat(docx.read(file.bytes()).blocks())
                .extracting(block -> block.type() + block.data().text("text"))
                .containsExactly("toc", "paragrapha", "paragraphb");
        assertThat(losses()).contains("no page numbers");
    }

    @Test
    void aFieldThatNeverEndsHidesNoLaterParagraph() throws IOException {
        assertThat(docx.html(new WordFile("<p><r><fldChar fldCharType='begin'/></r></p>" + paragraph("a"))))
                .isEqualTo("<p>a</p>");
    }

    @Test
    void trackedChangesAreAcceptedAndControlsUnwrapped() throws IOException {
        WordFile file = new WordFile("<sdt><sdtPr><date/></sdtPr><sdtContent><p><pPr><rPr><del/></rPr></pPr>" + run("a")
                + "<del><r><delText>x</delText></r></del></p>" + "<p><ins>" + run("b") + "</ins><moveFrom>" + run("y")
                + "</moveFrom><smartTag>" + run("c") + "</smartTag></p></sdtContent></sdt>");
        assertThat(docx.html(file)).isEqualTo("<p>abc</p>");
        assertThat(docx.losses)
                .containsExactlyInAnyOrder("tracked changes were accepted", "the fields of a form became text");
    }

    @Test
    void notesBecomeFootnotes() throws IOException {
        WordFile file = new WordFile("<p>" + run("a")
                        + "<r><footnoteReference id='1'/><endnoteReference id='1'/><footnoteReference id='9'/></r></p>")
                .part("footnotes", "<footnote id='1'>" + paragraph(" foot") + paragraph("more") + "</footnote>")
                .part("endnotes", "<endnote id='1'>" + paragraph("end") + "</endnote>");
        assertThat(docx.read(file.bytes()).block(0).tunes().array("footnotes").items())
                .extracting(note -> note.asObject().text("content"))
                .containsExactly("foot<br>more", "end");
        assertThat(losses()).contains("endnotes became", "note that is missing");
    }

    @Test
    void textBoxesAndPageHeadersKeepTheirWordsOnce() throws IOException {
        String box = "<txbxContent>" + paragraph("box") + "</txbxContent>";
        WordFile file = new WordFile("<p>" + run("a") + "<r><mc:AlternateContent><mc:Choice Requires='wps'><drawing>"
                        + box + "</drawing></mc:Choice><mc:Fallback><pict>" + box
                        + "</pict></mc:Fallback></mc:AlternateContent></r></p>")
                .part("header", paragraph("Acme"))
                .part("footer", paragraph("Acme") + "<p>" + run("Page ") + field("PAGE", run("1")) + "</p>");
        assertThat(docx.html(file)).isEqualTo("<p>a</p><p>box</p><hr><p>Acme</p>");
        assertThat(losses()).contains("text boxes", "moved to the end", "Page 1");
    }

    @Test
    void tablesKeepMergedCellsAndTheWordsOfNestedOnes() throws IOException {
        String nested = "<tbl><tr>" + cell("", paragraph("e")) + cell("", paragraph("f")) + "</tr></tbl><p/>";
        WordFile file = new WordFile(
                "<tbl><tr><trPr><tblHeader/></trPr>" + cell("<gridSpan val='2'/>", paragraph("a")) + "</tr><tr>"
                        + cell("<vMerge val='restart'/><shd fill='FF0000'/>", paragraph("b")) + cell("", paragraph("c"))
                        + "</tr><tr><trPr><del/></trPr>" + cell("", paragraph("x")) + "</tr><sdt><sdtContent><tr>"
                        + cell("<vMerge/>", "<p/>") + cell("", nested) + "</tr></sdtContent></sdt></tbl>");
        assertThat(docx.html(file))
                .startsWith(
                        "<table><thead><tr><th colspan='2'>a</th></tr></thead><tbody><tr><td rowspan='2'>b</td><td>c</td></tr><tr><td>e")
                .endsWith("f</td></tr></tbody></table>");
        assertThat(losses()).contains("colours of table cells", "in a table cell");
    }

    @Test
    void picturesAreCopiedButNeverFetched() throws IOException {
        try (Server server = new Server()) {
            String address = server.on("/a.png", 200, "{}");
            Path secret = Files.write(folder.resolveSibling("secret.png"), picture("png", 9, 9));
            byte[] png = picture("png", 300, 300);
            WordFile file = new WordFile(drawing("r:embed='own'", "a")
                            + drawing("r:link='web'", "b")
                            + drawing("r:link='disk'", "c")
                            + drawing("r:embed='up'", "d")
                            + drawing("r:embed='emf'", "e"))
                    .link("own", "image", "media/My%20Picture.PNG", false)
                    .link("web", "image", address, true)
                    .link("disk", "image", secret.toUri().toString(), true)
                    .link("up", "image", "../../secret.png", false)
                    .link("emf", "image", "media/x.emf", false)
                    .raw("word/media/my picture.png", png)
                    .raw("word/media/x.emf", "drawing");
            Document document = docx.read(file.bytes());
            assertThat(folder.resolve(document.block(0).data().object("file").text("url")))
                    .hasBinaryContent(png);
            assertThat(docx.html(document))
                    .matches("<figure><img [^>]* alt='a' width='100'></figure><p><a href='" + address
                            + "'>b</a></p><p>c</p><p>d</p><p><a href='[^']*emf'>e</a></p>");
            assertThat(server.requests()).isEmpty();
            assertThat(losses())
                    .contains(
                            "was not fetched",
                            "lies outside the file",
                            "secret.png is missing",
                            "x.emf cannot be shown");
        }
    }

    @Test
    void strictFilesAndTheirEquationsAreRead() throws IOException {
        WordFile file = new WordFile(
                        "<p><pPr><ind start='0.5in'/><jc val='end'/></pPr><hyperlink r:id='a'>" + run("a")
                                + "</hyperlink></p>"
                                + "<p><m:oMathPara><m:oMath><m:nary><m:sub/><m:sup/><m:e><m:sSup><m:e><m:r><m:t>πr</m:t></m:r></m:e><m:sup><m:r><m:t>𝑛</m:t></m:r></m:sup></m:sSup></m:e></m:nary></m:oMath></m:oMathPara></p>")
                .link("a", "hyperlink", "https://x.org/", true)
                .strict();
        Document document = docx.read(file.bytes());
        assertThat(docx.html(document))
                .startsWith("<p style='text-align: right' class='indent-1'><a href='https://x.org/'>a</a></p>");
        assertThat(document.block(1).data().text("math")).isEqualTo("\\int {\\pi r}^n");
    }
}
