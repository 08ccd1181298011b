package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.docx.WordFile.paragraph;
import static org.blocksmith.tests.docx.WordFile.run;

import java.io.IOException;
import org.blocksmith.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An import reports the layout, colours and properties that a writer chose, and not those that every file has. */
class DocxLayoutLossTest extends DocxCase {
    private void assertOnlyLoss(String body, String loss) throws IOException {
        docx.read(new WordFile(body).bytes());
        assertThat(docx.losses).singleElement().asString().contains(loss);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<pgSz w='16838' h='11906' orient='landscape'/>",
                "<pgSz w='8391' h='11906'/>",
                "<pgMar top='1440' right='720' bottom='1440' left='720'/>",
                "<pgMar left='5cm'/>",
                "<pgBorders><top val='single'/></pgBorders>",
                "<lnNumType countBy='1'/>"
            })
    void anUnusualPageIsReported(String section) throws IOException {
        assertOnlyLoss(paragraph("a") + "<sectPr>" + section + "</sectPr>", "of pages were left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<pgSz w='12240' h='15840'/><pgMar top='1440' right='1800' bottom='1440' left='1800'/>",
                "<pgSz w='11900' h='16840'/><pgMar top='1417' right='1417' bottom='1134' left='1417'/>"
            })
    void thePageThatAWordProcessorStartsWithIsNoLoss(String section) throws IOException {
        assertThat(docx.html(new WordFile(paragraph("a") + "<sectPr>" + section + "</sectPr>")))
                .isEqualTo("<p>a</p>");
        assertThat(docx.losses).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<spacing line='480'/>",
                "<spacing before='600'/>",
                "<spacing after='240'/>",
                "<ind firstLine='360'/>",
                "<tabs><tab val='right' pos='9000'/></tabs>"
            })
    void aParagraphsOwnSpacingIsReported(String properties) throws IOException {
        assertOnlyLoss(paragraph(properties, "a"), "spacing of lines");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<color val='333333'/>",
                "<color val='FFFFFF'/>",
                "<rFonts ascii='Consolas'/><color val='C00000'/>"
            })
    void aColourThatIsNotKeptIsReported(String properties) throws IOException {
        assertOnlyLoss("<p>" + run("plain ") + run(properties, "a") + "</p>", "Text colours");
    }

    @Test
    void theColourOfALinkIsReported() throws IOException {
        docx.read(new WordFile("<p><hyperlink r:id='a'>" + run("<color val='C00000'/>", "a") + "</hyperlink></p>")
                .link("a", "hyperlink", "https://example.org/", true)
                .bytes());
        assertThat(docx.losses).singleElement().asString().contains("Text colours");
    }

    @Test
    void thePropertiesThatSomebodyTypedAreNamed() throws IOException {
        docx.read(new WordFile(paragraph("a"))
                .raw(
                        "_rels/.rels",
                        "<Relationships><Relationship Id='1' Type='urn:a/core-properties' Target='core.xml'/>"
                                + "<Relationship Id='2' Type='urn:a/custom-properties' Target='custom.xml'/></Relationships>")
                .raw(
                        "core.xml",
                        "<coreProperties><title>Plan</title><subject/><creator>user</creator><keywords>pumps</keywords>"
                                + "<created>2026-01-01T00:00:00Z</created></coreProperties>")
                .raw("custom.xml", "<Properties><property name='Client'><lpwstr>b</lpwstr></property></Properties>")
                .bytes());
        assertThat(docx.losses)
                .map(loss -> loss.replace("a property of the file was left out: ", ""))
                .containsExactly("Plan", "pumps", "Client");
    }

    @Test
    void ourOwnLayoutIsNoLoss() throws IOException {
        byte[] file = docx.write(Fixtures.everyTool());
        docx.losses.clear();
        assertThat(docx.read(file).toJson()).contains("Welcome to Blocksmith");
        assertThat(String.join("\n", docx.losses))
                .doesNotContain("of pages", "spacing of lines", "property of the file", "Text colours");
    }
}
