package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;

/** What an export writes, and what it reports. */
class DocxExportTest extends DocxCase {

    private static String text(String html) {
        return "{'type':'paragraph','data':{'text':'" + html + "'}}";
    }

    private static String image(String address) {
        return "{'type':'image','data':{'file':{'url':'" + address + "'},'caption':''}}";
    }

    private byte[] markup(String html) throws IOException {
        return docx.write(Document.of(List.of(Block.of("markup", JsonObject.of("html", html)))));
    }

    private String body(String html) throws IOException {
        return Docx.xml(markup(html), "document.xml");
    }

    @Test
    void headingsHaveWordsOwnStyles() throws IOException {
        byte[] file = docx.write(document(
                "{'type':'header','data':{'text':'A &amp; B','level':2},'tunes':{'documentLanguage':'de-CH'}}"));
        assertThat(Docx.xml(file, "document.xml"))
                .contains("<p><pPr><pStyle val='Heading2'/></pPr><r><t>A &amp; B</t></r></p>");
        assertThat(Docx.xml(file, "styles.xml"))
                .containsPattern("styleId='Heading2'><name val='heading 2'/>.{0,200}<outlineLvl val='1'/>")
                .contains("<lang val='de-CH'/>");
        assertThat(docx.losses).isEmpty();
    }

    @Test
    void everyStyleThatIsUsedIsDefinedAndTheBytesDoNotVary() throws IOException {
        Document welcome = Fixtures.everyTool();
        byte[] file = docx.write(welcome);
        String styles = Docx.xml(file, "styles.xml");
        assertThat(Pattern.compile("<(?:p|r|tbl)Style val='(\\w+)'")
                        .matcher(Docx.xml(file, "document.xml"))
                        .results()
                        .map(use -> use.group(1))
                        .distinct())
                .hasSizeGreaterThan(15)
                .allSatisfy(id -> assertThat(styles).contains("styleId='" + id + "'"));
        assertThat(docx.write(welcome)).isEqualTo(file);
    }

    @Test
    void marksComeInTheOrderOfTheSchemaWhateverTheirNesting() throws IOException {
        assertThat(
                        body(
                                "<p><sup><span style='background: #c9f0cf'><u><font color='red'><s><i><b><code>x</code></b></i></s></font></u></span></sup></p>"))
                .contains(
                        "<rPr><rStyle val='VerbatimChar'/><b/><bCs/><i/><iCs/><strike/><color val='FF0000'/><u val='single'/>"
                                + "<shd val='clear' color='auto' fill='C9F0CF'/><vertAlign val='superscript'/></rPr>");
    }

    @Test
    void codeHasTheColoursOfTheLightTheme() throws IOException {
        assertThat(Docx.xml(
                        docx.write(document("{'type':'code','data':{'code':'return\\n\\t1','language':'java'}}")),
                        "document.xml"))
                .contains("<color val='A62683'/></rPr><t>return</t>", "<br/><tab/>")
                .containsOnlyOnce("<br/>");
    }

    @Test
    void eachNumberedListHasItsOwnCount() throws IOException {
        byte[] file = markup("<ol type='I' start='4'><li>a<ul><li>b</ul></ol><ol><li>c</ol>");
        assertThat(Docx.xml(file, "document.xml"))
                .containsSubsequence(
                        "<ilvl val='0'/><numId val='3'/>",
                        "<ilvl val='1'/><numId val='1'/>",
                        "<ilvl val='0'/><numId val='4'/>");
        assertThat(Docx.xml(file, "numbering.xml"))
                .contains("<num numId='3'><abstractNumId val='7'/><lvlOverride ilvl='0'><startOverride val='4'/>")
                .containsPattern("abstractNumId='7'>.{0,120}upperRoman");
    }

    @Test
    void tablesMergeCellsAndRepeatTheirHeading() throws IOException {
        assertThat(
                        body(
                                "<table><tr><th>a<th>b<th>c<tr><td colspan=2 rowspan=2>d<td>e<tr><td>f</table><table><tr><td>g</table>"))
                .containsOnlyOnce("<tblHeader/>")
                .containsSubsequence(
                        "<gridSpan val='2'/><vMerge val='restart'/>", ">e<", "<gridSpan val='2'/><vMerge/>", ">f<")
                .doesNotContain("</tbl><tbl>", "</tbl><sectPr>");
    }

    @Test
    void whatExceedsWordsLimitsIsAdaptedAndReported() throws IOException {
        String xml = body("<table><tr>" + "<td>x".repeat(70) + "</table>" + "<ul><li>y".repeat(11) + "</ul>".repeat(11)
                + "<ol start='-2'><li>z\u0001</ol><a href='http://'>link</a>");
        assertThat(xml.split("<tbl>"))
                .extracting(table -> table.split("<gridCol ").length - 1)
                .containsExactly(0, 63, 7);
        assertThat(xml).doesNotContain("<ilvl val='9'/>", "\u0001", "<hyperlink");
        assertThat(String.join("\n", docx.losses))
                .contains(
                        "63 columns",
                        "9 levels",
                        "starts at 0 instead of -2",
                        "control characters",
                        "cannot link to http://");
    }

    @Test
    void linksLeadToAddressesAndBookmarks() throws IOException {
        String id = "x".repeat(50);
        byte[] file = markup("<p><a href='https://example.org/a b' title='tip'>out</a><a href='#" + id
                + "'>in</a></p><p id='" + id + "'>there</p>");
        assertThat(Docx.xml(file, "_rels/document.xml.rels"))
                .contains("Target='https://example.org/a%20b' TargetMode='External'");
        assertThat(Docx.xml(file, "document.xml"))
                .contains("tooltip='tip'")
                .containsPattern("anchor='(\\w{1,40})'.*<bookmarkStart id='\\d' name='\\1'/>");
    }

    @Test
    void aLinkReachesAHeadingByItsTitle() throws IOException {
        assertThat(Docx.xml(
                        docx.write(document(
                                text("<a href=#my-title>a</a>"),
                                "{'type':'header','data':{'text':'My title','level':2}}")),
                        "document.xml"))
                .contains("anchor='my-title'", "name='my-title'");
    }

    @Test
    void footnotesAreWordsOwn() throws IOException {
        byte[] file = docx.write(Fixtures.everyTool());
        assertThat(Docx.xml(file, "document.xml"))
                .contains("<footnoteReference id='1'/>")
                .doesNotContain("renumbered");
        assertThat(Docx.xml(file, "footnotes.xml"))
                .containsSubsequence("<footnote id='1'>", "<footnoteRef/>", "renumbered")
                .doesNotContain("\u21a9");
    }

    @Test
    void textFromRightToLeftSaysSo() throws IOException {
        assertThat(Docx.xml(docx.write(document(text("שלום abc"))), "document.xml"))
                .contains("<pPr><bidi/></pPr><r><rPr><rtl/></rPr><t>שלום </t></r><r><t>abc</t></r>");
    }

    @Test
    void aFormulaIsAnEquationOrElseAPicture() throws IOException {
        String xml = Docx.xml(
                docx.write(document(
                        "{'type':'Math','data':{'math':'\\\\frac{a}{b}'}}",
                        "{'type':'Math','data':{'math':'\\\\xrightarrow{a}'}}")),
                "document.xml");
        assertThat(xml).containsOnlyOnce("<m:oMathPara><m:oMath><m:f><m:num>").contains("descr='\\xrightarrow{a}'");
        assertThat(docx.losses).singleElement().asString().contains("became a picture");
    }

    @Test
    void picturesAreEmbeddedOnceAndFitThePage() throws IOException {
        Files.write(folder.resolve("wide.png"), picture("png", 2000, 1000));
        byte[] file =
                docx.write(document(image("wide.png"), image("wide.png"), image("data:image/webp;base64," + WEBP)));
        Map<String, byte[]> parts = Docx.parts(file);
        assertThat(parts.keySet()).filteredOn(name -> name.contains("media")).hasSize(2);
        assertThat(parts.get("word/media/image1.png")).isEqualTo(Files.readAllBytes(folder.resolve("wide.png")));
        assertThat(ImageIO.read(new ByteArrayInputStream(parts.get("word/media/image2.png")))
                        .getRGB(7, 5))
                .isEqualTo(0xffff0000);
        assertThat(Docx.xml(file, "document.xml")).contains("<wp:extent cx='5904230' cy='2952115'/>");
    }

    @Test
    void aPhotoThatTheCameraTurnedIsSetUpright() throws IOException {
        byte[] jpeg = picture("jpeg", 40, 20);
        ByteBuffer turned = ByteBuffer.allocate(jpeg.length + 36)
                .put(jpeg, 0, 20)
                .putInt(0xffe10022)
                .put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII));
        turned.putInt(8)
                .putShort((short) 1)
                .putInt(0x01120003)
                .putInt(1)
                .putInt(6 << 16)
                .putInt(0)
                .put(jpeg, 20, jpeg.length - 20);
        Files.write(folder.resolve("photo.jpg"), turned.array());
        byte[] stored = Docx.parts(docx.write(document(image("photo.jpg")))).get("word/media/image1.jpeg");
        assertThat(ImageIO.read(new ByteArrayInputStream(stored)).getHeight()).isEqualTo(40);
    }

    @Test
    void nothingOutsideTheFolderIsFetched() throws IOException {
        try (Server server = new Server()) {
            String address = server.on("/a.png", 200, "{}");
            Path outside = Files.write(folder.resolveSibling("secret.png"), picture("png", 9, 9));
            Files.writeString(
                    folder.resolve("a.svg"),
                    "<!DOCTYPE svg SYSTEM '" + address
                            + "'><svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>" + "<image href='"
                            + address + "' width='9' height='9'/><image href='" + outside.toUri()
                            + "' width='9' height='9'/></svg>");
            Files.writeString(folder.resolve("broken.png"), "no picture");
            Map<String, byte[]> parts = Docx.parts(
                    docx.write(document(image(address), image("../secret.png"), image("a.svg"), image("broken.png"))));
            assertThat(server.requests()).isEmpty();
            assertThat(parts.keySet())
                    .filteredOn(name -> name.contains("media"))
                    .containsExactly("word/media/image1.png");
            assertThat(ImageIO.read(new ByteArrayInputStream(parts.get("word/media/image1.png")))
                            .getRGB(12, 12))
                    .isNotEqualTo(0xff000000);
            assertThat(String.join("\n", docx.losses))
                    .contains(address, "secret.png", "a.svg became a PNG", "broken.png is damaged");
        }
    }

    @Test
    void thePageSizeCanBeChosen() throws IOException {
        docx.options = Map.of("page-size", "Letter");
        assertThat(Docx.xml(docx.write(document()), "document.xml"))
                .contains("</p><sectPr>", "<pgSz w='12240' h='15840'/>");
    }
}
