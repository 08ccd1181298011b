package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;

/** The groups, the search and the recently used entries of the toolbox, with tools that the test declares itself. */
class ToolboxTest extends UiTest {
    private static final String TOOLS = """
            <plugin><extension id="toolboxTest" point="org.blocksmith.tools.blockTool">
              <blockTool name="inside" title="Bezquux" group="text" class="%1$s"><toolbox/></blockTool>
              <blockTool name="synonym" title="Okapi" group="lists" keywords="forest giraffe, zquú" class="%1$s">
                <toolbox/><toolbox title="Tapir" keywords="snout" data='{"other": true}'/>
              </blockTool>
              <blockTool name="word" title="Big zquux" group="media" class="%1$s"><toolbox/></blockTool>
              <blockTool name="first" title="Zquux one" group="layout" class="%1$s"><toolbox/></blockTool>
              <blockTool name="yyname" title="Zquux two" group="unheard-of" class="%1$s"><toolbox/></blockTool>
            </extension></plugin>
            """.formatted("org.blocksmith.fixtures.StepsTool");

    private final IExtensionRegistry registry = Platform.getExtensionRegistry();
    private Object token;

    @BeforeEach
    void declareTheTools() throws ReflectiveOperationException {
        token = registry.getClass().getMethod("getTemporaryUserToken").invoke(registry);
        registry.addContribution(
                new ByteArrayInputStream(TOOLS.getBytes(StandardCharsets.UTF_8)),
                ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(Driver.class)),
                false,
                "toolboxTest",
                null,
                token);
        open("|");
        Driver.await(() -> assertThat(editor.tools().toolFor("yyname")).isPresent());
    }

    @AfterEach
    void removeTheTools() {
        open("|");
        registry.removeExtension(registry.getExtension("org.blocksmith.fixtures.toolboxTest"), token);
        Driver.await(() -> assertThat(editor.tools().toolFor("yyname")).isEmpty());
    }

    /** The menu's rows as a screen reader names them, with headings in brackets. */
    private static List<String> rows() {
        return Driver.named("entries").stream()
                .flatMap(list -> Stream.of(((Composite) list).getChildren()))
                .map(Control::getAccessible)
                .map(row -> Speech.role(row) == ACC.ROLE_HEADING ? "[" + Speech.name(row) + "]" : Speech.name(row))
                .toList();
    }

    private static void expectHighlighted(String title) {
        Driver.await(() -> assertThat(Driver.named("entry"))
                .filteredOn(row -> (Speech.state(row.getAccessible()) & ACC.STATE_FOCUSED) != 0)
                .extracting(row -> Speech.name(row.getAccessible()))
                .containsExactly(title));
    }

    private void add(String title, String type) {
        open("|");
        Driver.type("/");
        choose(title);
        Driver.await(() -> assertThat(editor.document().block(0).type()).isEqualTo(type));
    }

    @Test
    void entriesStandUnderTheHeadingsOfTheirGroups() {
        Driver.type("/");
        Driver.await(() -> assertThat(rows())
                .startsWith("[Text]")
                .containsSubsequence(
                        "Bezquux",
                        "[Lists]",
                        "Okapi",
                        "Tapir",
                        "[Media]",
                        "Big zquux",
                        "[Layout]",
                        "Zquux one",
                        "[More]",
                        "Zquux two"));
    }

    @ParameterizedTest
    @CsvSource({"zquu, Zquux one;Zquux two;Big zquux;Okapi;Bezquux", "GIRAF, Okapi", "snout, Tapir", "yyname, Zquux two"
    })
    void theSearchRanksTitlesBeforeKeywordsAndKnowsTypes(String typed, String found) {
        Driver.type("/" + typed);
        Driver.await(() -> assertThat(rows()).containsExactly(found.split(";")));
    }

    @Test
    void theLastThreeComeFirstAndOlderOnesStillBreakTies() {
        add("Zquux two", "yyname");
        add("Bezquux", "inside");
        add("Tapir", "synonym");
        add("Big zquux", "word");
        open("|");
        Driver.type("/");
        Driver.await(() -> assertThat(rows()).startsWith("[Recent]", "Big zquux", "Tapir", "Bezquux", "[Text]"));
        expectHighlighted("Big zquux");
        Driver.press("Down Down Down");
        expectHighlighted(Driver.get(() -> rows().get(5)));
        Driver.type("zquux");
        Driver.await(() -> assertThat(rows()).containsExactly("Zquux two", "Zquux one", "Big zquux", "Bezquux"));
        Path stored = Platform.getStateLocation(Platform.getBundle("org.eclipse.core.runtime"))
                .toPath()
                .resolve(".settings/org.blocksmith.core.prefs");
        assertThat(stored).content().contains(RECENTS + "=word/0");
    }

    @Test
    void convertToIsSearchedByTheSameWords() {
        open("a|");
        Driver.press("ctrl+slash");
        choose("Convert to");
        Driver.type("header");
        Driver.await(() -> assertThat(rows())
                .contains("Heading 1", "Heading 2", "Heading 3")
                .doesNotContain("Quote"));
    }
}
