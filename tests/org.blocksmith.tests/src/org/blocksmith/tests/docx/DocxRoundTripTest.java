package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.docx.WordFile.paragraph;
import static org.blocksmith.tests.docx.WordFile.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own DOCX comes back as the document that it was made from. */
class DocxRoundTripTest extends DocxCase {

    private Document again(Document document) throws IOException {
        return docx.read(docx.write(document));
    }

    @Test
    void theWelcomeDocumentKeepsItsKindsOfBlocks() throws IOException {
        Document welcome = Fixtures.everyTool();
        Files.writeString(
                Files.createDirectory(folder.resolve("assets")).resolve("blocks.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='60'/>");
        Map<String, String> changed = Map.of("checklist", "list", "raw", "paragraph");
        assertThat(again(welcome).blocks())
                .extracting(Block::type)
                .containsExactlyElementsOf(welcome.blocks().stream()
                        .map(block -> changed.getOrDefault(block.type(), block.type()))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'paragraph','data':{'text':'a  <b>b</b><br><i>c</i> <s>d</s> <sub>e</sub> <a href=\\'https://x.org/?a&amp;b\\'>f</a>'}}",
                "{'type':'paragraph','data':{'text':'<font style=\\'color: rgb(209, 47, 47);\\'>a</font><mark class=\\'cdx-marker\\'>b</mark>'}}",
                "{'type':'header','data':{'text':'a','level':3},'tunes':{'alignment':{'alignment':'right'}}}",
                "{'type':'paragraph','data':{'text':'שלום'},'tunes':{'alignment':{'alignment':'center'},'indentTune':{'indentLevel':3}}}",
                "{'type':'code','data':{'code':'\\n a\\n\\n\\tb\\n'}},{'type':'code','data':{'code':'c','language':'c++'}}",
                "{'type':'quote','data':{'text':'a','caption':'b','alignment':'center'}},{'type':'quote','data':{'text':'c'},'tunes':{'quoteDepth':{'depth':1}}}",
                "{'type':'alert','data':{'type':'secondary','align':'center','message':'a'}},{'type':'warning','data':{'title':'b','message':''}}",
                "{'type':'list','data':{'style':'ordered','meta':{'start':4,'counterType':'lower-roman'},'items':[{'content':'a','items':[{'content':'b'}]}]}},"
                        + "{'type':'code','data':{'code':'c'},'tunes':{'indentTune':{'indentLevel':2}}},{'type':'paragraph','data':{'text':'d'},'tunes':{'indentTune':{'indentLevel':1}}}",
                "{'type':'list','data':{'style':'checklist','items':[{'content':'a','meta':{'checked':true},'items':[{'content':'b'}]}]}},{'type':'delimiter','data':{}}",
                "{'type':'table','data':{'withHeadings':true,'stretched':true,'content':[['a','b'],['c','d'],['e','']]},'tunes':{'tableLayout':{'rows':3,'columns':2,"
                        + "'headingColumn':true,'widths':[100,200],'alignments':['','right'],'merged':[{'row':1,'column':1,'rows':2,'columns':1}]}}}",
                "{'type':'toggle','data':{'text':'a','status':'open','items':2}},{'type':'toc','data':{}},{'type':'header','data':{'text':'b','level':1}}",
                "{'type':'columns','data':{'cols':[{'blocks':[{'type':'header','data':{'text':'a','level':2}}]},{'blocks':[{'type':'code','data':{'code':'b'}}]}]}}",
                "{'type':'paragraph','data':{'text':'<a href=\\'#there\\'>a</a>'}},{'type':'paragraph','data':{'text':'b'},'tunes':{'anchorTune':{'anchor':'there'}}}"
            })
    void blocksComeBackTheSame(String blocks) throws IOException {
        Document document = Fixtures.read("{\"blocks\":[" + blocks.replace('\'', '"') + "]}");
        assertThat(docx.html(again(document))).isNotEmpty().isEqualTo(docx.html(document));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\frac{a + 1}{\\sqrt[3]{b_i^2}}",
                "\\sum_{i = 1}^n \\alpha_i\\le\\int_0^\\infty f(x)",
                "\\lim_{n\\to 0} \\sin(x)",
                "\\begin{pmatrix} a & b \\\\ c & d \\end{pmatrix}\\vec{v}\\in\\mathbb{R}",
                "\\begin{cases} 1 & \\text{if }x \\\\ 0 & y \\end{cases}",
                "\\left[\\binom{n}{k}\\right]|x|",
                "\\xrightarrow{a} b"
            })
    void formulasComeBackTheSame(String latex) throws IOException {
        assertThat(again(Document.of(List.of(Block.of("Math", JsonObject.of("math", latex)))))
                        .block(0)
                        .data()
                        .text("math"))
                .isEqualTo(latex);
    }

    @Test
    void aPictureKeepsItsFileWidthAndCaption() throws IOException {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='60'><rect width='9' height='9'/></svg>";
        Files.writeString(folder.resolve("a.svg"), svg);
        Document back = again(document(
                "{'type':'image','data':{'file':{'url':'a.svg'},'caption':'<b>c</b>','alt':'d','withBorder':true},'tunes':{'imageSize':{'width':200}}}",
                "{'type':'image','data':{'file':{'url':'a.svg'}}}"));
        String address = back.block(0).data().object("file").text("url");
        assertThat(folder.resolve(address)).hasContent(svg);
        assertThat(docx.html(back).replace(address, "a"))
                .isEqualTo(
                        "<figure class='described'><img src='a' alt='d' width='200' class='border'><figcaption><b>c</b></figcaption></figure><figure><img src='a' alt=''></figure>");
        assertThat(docx.losses).isEmpty();
    }

    @Test
    void theFootnotesOfALongDocumentAreNumberedThrough() throws IOException {
        String block = "{'type':'paragraph','data':{'text':'" + "word ".repeat(400)
                + "<sup data-tune=footnotes data-id=n%d>1</sup>'},'tunes':{'footnotes':[{'id':'n%<d','content':'note %<d'}]}}";
        Document back = again(
                document(IntStream.rangeClosed(1, 60).mapToObj(block::formatted).toArray(String[]::new)));
        JsonObject last = back.block(59).tunes().array("footnotes").get(0).asObject();
        assertThat(back.block(59).data().text("text")).endsWith(">60</sup>");
        assertThat(last.number("superscript", 0)).isEqualTo(60);
        assertThat(last.text("content")).isEqualTo("note 60");
    }

    @Test
    void aBookmarkThatLibreOfficeStartsTwiceIsOneBox() throws IOException {
        String start = "<bookmarkStart id='%d' name='_bs1.aside.warning'/>";
        assertThat(docx.html(new WordFile("<p>" + start.formatted(1) + run("a") + "</p><p>" + start.formatted(2)
                        + run("b") + "<bookmarkEnd id='2'/></p>" + paragraph("c"))))
                .isEqualTo("<aside class='warning' role='note'><header>a</header><p>b</p></aside><p>c</p>");
    }
}
