package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.exchange.Commenting.saying;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Document;
import org.blocksmith.tests.exchange.Commenting;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.comments.Quotation;
import org.blocksmith.tools.internal.shared.Markers;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;

/** Comments go into DOCX as Word's own, and come back as they were. */
class DocxCommentsTest extends DocxCase {
    private static final Pattern SHOWN =
            Pattern.compile("<commentRange(Start|End) id='(\\d+)'/>|<t>([^<]*)</t>|<(?:br|tab)/>|</p>");

    private static String paragraph(String text) {
        return "{'type':'paragraph','data':{'text':'" + text + "'}}";
    }

    private Commenting commenting(String... blocks) {
        return new Commenting(document(blocks), docx.tools);
    }

    /** The text of the file, with "[0" and "0]" around the range of comment 0, and "¶" after each paragraph. */
    private static String shown(byte[] file) throws IOException {
        return SHOWN.matcher(Docx.xml(file, "document.xml"))
                .results()
                .map(found -> found.group(1) != null
                        ? found.group(1).equals("Start") ? "[" + found.group(2) + " " : " " + found.group(2) + "]"
                        : found.group(3) != null
                                ? Entities.unescape(found.group(3))
                                : found.group().equals("</p>") ? "¶" : "\n")
                .collect(Collectors.joining());
    }

    /** Checks what Word shows, and that the file comes back with the same comments and with no other change. */
    private void check(Commenting commented, String inWord) throws IOException {
        byte[] file = docx.write(commented.document());
        assertThat(shown(file)).isEqualTo(inWord);
        assertThat(again(commented).summary()).isEqualTo(commented.summary());
    }

    private Commenting again(Commenting commented) throws IOException {
        Document read = docx.read(docx.write(commented.document()));
        assertThat(docx.html(read))
                .isEqualTo(docx.html(docx.read(docx.write(DocumentComments.removed(commented.document())))));
        return new Commenting(read, docx.tools);
    }

    @Test
    void rangesOverlapAndCrossMarksLinksAndBlocks() throws IOException {
        check(
                commenting(
                                "{'type':'header','data':{'text':'The plan','level':2}}",
                                paragraph("one <b>two</b> <a href=https://x.org>three four</a> five"))
                        .on("plan", "one t")
                        .on("two thr")
                        .on("four five"),
                "The [0 plan¶one [1 t 0]wo thr 1]ee [2 four five 2]¶");
        assertThat(docx.losses).isEmpty();
    }

    @Test
    void rangesLieInItemsCellsCaptionsAndCode() throws IOException {
        check(
                commenting(
                                "{'type':'list','data':{'style':'checklist','items':[{'content':'milk','items':[{'content':'oat'}]}]}}",
                                "{'type':'table','data':{'content':[['a','b'],['c','d']]}}",
                                "{'type':'quote','data':{'text':'said','caption':'who'}}",
                                "{'type':'code','data':{'code':'\\n int x;\\nreturn y;','language':'java'}}")
                        .on("milk", "oa")
                        .on("b", "c")
                        .on("ho")
                        .on("nt x;\nret"),
                "☐\n[0 milk¶☐\noa 0]t¶¶a¶[1 b¶c 1]¶d¶said¶w[2 ho 2]¶¶\n i[3 nt x;\nret 3]urn y;¶");
    }

    @Test
    void aSpaceOrALineBreakAloneCanBeCommented() throws IOException {
        check(commenting(paragraph("a b<br>c")).on(" ").on("\n"), "a[0   0]b[1 \n 1]c¶");
    }

    @Test
    void codeKeepsItsColours() throws IOException {
        Commenting code = commenting("{'type':'code','data':{'code':'return y;','language':'java'}}")
                .on("ret");
        assertThat(Docx.xml(docx.write(code.document()), "document.xml"))
                .containsPattern("<commentRangeStart id='0'/><r><rPr>[^/]*<color ");
    }

    @Test
    void rangesLieInColumnsAndToggles() throws IOException {
        Commenting nested = new Commenting(Fixtures.nested(), docx.tools)
                .on("eft")
                .on("inner", "deep")
                .on("hidden")
                .on("tiny");
        assertThat(shown(docx.write(nested.document())))
                .contains("l[0 eft 0]", "[1 inner¶deep 1]", "[2 hidden 2]", "[3 tiny 3]");
        assertThat(again(nested).summary()).isEqualTo(nested.summary());
    }

    @Test
    void anAtomIsCommentedAsAWhole() throws IOException {
        String note = "<sup data-tune=footnotes data-id=%s>1</sup>";
        Commenting notes = commenting(
                        "{'type':'paragraph','data':{'text':'a" + note.formatted("m") + note.formatted("n") + "b'},"
                                + "'tunes':{'footnotes':[{'id':'m','content':'x'},{'id':'n','content':'y'}]}}")
                .on(saying("why"), "a\ufffc");
        assertThat(shown(docx.write(notes.document()))).isEqualTo("[0 a 0],b¶");
        assertThat(Docx.xml(docx.write(notes.document()), "document.xml"))
                .contains("<footnoteReference id='1'/></r><commentRangeEnd id='0'/>");
        assertThat(again(notes).summary()).containsExactly("why @ paragraph: a\ufffc");
    }

    @Test
    void wholeBlocksAreCommentedAlsoWithoutText() throws IOException {
        Files.write(folder.resolve("a.png"), picture("png", 200, 100));
        String blocks = String.join(
                ",",
                paragraph("text"),
                "{'type':'delimiter','data':{}}",
                "{'type':'image','data':{'file':{'url':'a.png'}}}",
                "{'type':'list','data':{'style':'ordered','items':['a','b']}}",
                "{'type':'table','data':{'content':[['c','']]}}");
        Commenting top = commenting(blocks);
        IntStream.range(0, 5).forEach(block -> top.in(block, saying("on " + block)));
        check(top, "[0 text 0]¶[1  1]¶[2  2]¶[3 a¶b 3]¶¶[4 c¶ 4]¶¶");
        Commenting inner = commenting("{'type':'toggle','data':{'text':'t','items':5}}", blocks);
        IntStream.of(0, 2, 3, 4, 5, 6).forEach(block -> inner.in(block, saying("on " + block)));
        assertThat(again(inner).summary()).isEqualTo(inner.summary());
    }

    @Test
    void aCommentOnDeletedTextSaysSoAndQuotesIt() throws IOException {
        Commenting commented = commenting(paragraph("rest"))
                .in(
                        0,
                        saying("too harsh")
                                .withQuotations(List.of(new Quotation(0, 0, "a <b>", "", "")))
                                .withGone(true))
                .in(0, saying("blurred").withGone(true));
        check(commented, "[0  0][1  1]rest¶");
        assertThat(Docx.xml(docx.write(commented.document()), "comments.xml"))
                .contains(
                        "The commented text was deleted: “", "<t>a &lt;b&gt;</t>", "The commented block was deleted.");
    }

    @Test
    void textThatWordDoesNotShowIsQuoted() throws IOException {
        Commenting commented = commenting(
                        "{'type':'math','data':{'math':'a + \\\\beta'}}",
                        "{'type':'chart','data':{'title':'Sales by year'}}",
                        "{'type':'raw','data':{'html':'<p title=tip>seen</p>'}}",
                        paragraph("end"))
                .on("beta")
                .on("Sales")
                .on("tip");
        byte[] file = docx.write(commented.document());
        assertThat(shown(file)).isEqualTo("[0  0]¶[1  1]¶[2 seen 2]¶end¶");
        assertThat(Docx.xml(file, "comments.xml"))
                .containsSubsequence("About: ", "<t>beta</t>", "About: ", "<t>Sales</t>", "About: ", "<t>tip</t>");
        assertThat(new Commenting(docx.read(file), docx.tools).summary())
                .containsExactly("beta @ Math: beta", "Sales @ paragraph gone: Sales", "tip @ paragraph gone: tip");
    }

    @Test
    void hiddenTextAndTheUsersOwnAttributesUnsettleNoRange() throws IOException {
        Commenting commented = commenting(
                        "{'type':'raw','data':{'html':'<p data-comments=7>a</p><p hidden>secret</p>'}}",
                        paragraph("<span data-comments=0>b</span>"))
                .on("secret");
        assertThat(shown(docx.write(commented.document()))).isEqualTo("a[0  0]¶b¶");
    }

    @Test
    void aThreadKeepsItsRepliesStateAuthorsAndTimes() throws IOException {
        CommentMessage reply = CommentMessage.of("Bo", Commenting.TIME.plusSeconds(60), "done");
        List<CommentMessage> messages = List.of(
                CommentMessage.of("Ann <b> \"Lee\" & co", Commenting.TIME, "</w:t><script>&amp;\n\n\tthird 😀 "),
                reply,
                new CommentMessage(reply.json().with("author", "").without("time")));
        Commenting commented = commenting(paragraph("a b"))
                .on(saying("").withMessages(messages).withResolved(true), "a")
                .on("b");
        byte[] file = docx.write(commented.document());
        assertThat(shown(file)).isEqualTo("[0 [1 [2 a 0] 1] 2] [3 b 3]¶");
        assertThat(Docx.xml(file, "comments.xml"))
                .contains("date='2026-03-04T05:06:07Z' initials='ABL'", "<comment id='2' author=''>");
        assertThat(Docx.xml(file, "commentsExtended.xml"))
                .contains(
                        "w15:paraId='00000002' w15:paraIdParent='00000001' w15:done='1'",
                        "w15:paraId='00000004' w15:done='0'");
        List<PlacedThread> read = again(commented).threads();
        assertThat(read).extracting(placed -> placed.thread().isResolved()).containsExactly(true, false);
        assertThat(read.get(0).thread().messages())
                .extracting(message -> message.json().without("id"))
                .isEqualTo(messages.stream()
                        .map(message -> message.json().without("id"))
                        .toList());
    }

    @Test
    void charactersThatXmlForbidsAreReplacedAndReported() throws IOException {
        CommentThread thread = CommentThread.of(CommentMessage.of("A\u0001", Commenting.TIME, "a\u0000\ud800b"));
        CommentMessage read = again(commenting(paragraph("a")).on(thread, "a"))
                .threads()
                .get(0)
                .thread()
                .messages()
                .get(0);
        assertThat(List.of(read.author(), read.text())).containsExactly("A\ufffd", "a\ufffd\ufffdb");
        assertThat(docx.losses)
                .containsExactly("control characters in comments, which DOCX cannot hold, were replaced");
    }

    @Test
    void aFileWithoutCommentsHasNoTraceOfThem() throws IOException {
        Docx.parts(docx.write(document(paragraph("a"))))
                .forEach((name, content) -> assertThat(name + new String(content, StandardCharsets.UTF_8))
                        .doesNotContainIgnoringCase("comment"));
    }

    /** Word's range must hold the commented characters unless the comment quotes them, and no comment may change the document. */
    @Test
    void randomCommentsOnEveryToolKeepTheirText() throws IOException {
        for (int seed = 0; seed < Math.max(2, Integer.getInteger("blocksmith.seeds", 0)); seed++) {
            Random random = new Random(seed);
            Commenting commented = new Commenting(seed % 2 == 0 ? Fixtures.everyTool() : Fixtures.nested(), docx.tools);
            for (int block = 0; block < commented.blocks().size(); block++) {
                List<String> fields = commented.fields(block);
                for (int count = 0;
                        count < 3
                                && !fields.isEmpty()
                                && !Markers.isMarker(commented.blocks().get(block));
                        count++) {
                    int field = random.nextInt(fields.size());
                    String text = fields.get(field);
                    int from = random.nextInt(text.length() + 1);
                    Quotation quotation =
                            Quotation.of(field, text, from, from + random.nextInt(text.length() - from + 1));
                    if (quotation.text().matches("(?s)[\\x00-\\u2fff]*\\w[\\x00-\\u2fff]*")) {
                        commented.in(block, saying(block + "/" + count).withQuotations(List.of(quotation)));
                    }
                }
            }
            String inWord = shown(docx.write(commented.document()));
            Map<String, String> read = again(commented).threads().stream()
                    .collect(Collectors.toMap(
                            placed -> placed.thread().messages().get(0).text(), PlacedThread::quoted));
            List<PlacedThread> threads = commented.threads();
            assertThat(read).hasSameSizeAs(threads).isNotEmpty();
            for (int id = 0; id < threads.size(); id++) {
                PlacedThread placed = threads.get(id);
                String type = commented.blocks().get(placed.block()).type();
                if (!type.matches("Math|raw")) {
                    String range = inWord.substring(
                            inWord.indexOf("[" + id + " "),
                            inWord.indexOf(" " + id + "]")
                                    + 2
                                    + String.valueOf(id).length());
                    assertThat(spaced(range.replaceAll("\\[\\d+ | \\d+]", "")))
                            .as("seed %d, %s", seed, type)
                            .isEqualTo(spaced(placed.quoted()));
                    assertThat(spaced(read.getOrDefault(
                                    placed.thread().messages().get(0).text(), "")))
                            .as("seed %d, %s", seed, type)
                            .isEqualTo(spaced(placed.quoted()));
                }
            }
        }
    }

    private static String spaced(String text) {
        return text.replaceAll("[\\s\u00a0]", " ");
    }
}
