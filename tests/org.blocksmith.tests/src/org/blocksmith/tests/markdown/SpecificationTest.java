package org.blocksmith.tests.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.junit.jupiter.api.Test;

/** The examples of the CommonMark specification, which the build fetches. */
class SpecificationTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^`{32} example\\n(.*?)^\\.\\n(.*?)^`{32}$");

    private record Example(String markdown, String html) {}

    private static List<Example> examples() throws IOException {
        String text =
                Files.readString(Fixtures.root().resolve("tests/org.blocksmith.tests/target/commonmark/spec.txt"));
        List<Example> examples = EXAMPLE.matcher(text.replace('→', '\t'))
                .results()
                .map(found -> new Example(found.group(1), found.group(2)))
                .toList();
        assertThat(examples).hasSizeGreaterThan(650);
        return examples;
    }

    /** A script is taken out on purpose, and that is reported. */
    @Test
    void byWayOfJsonTheExamplesRenderTheSame() throws IOException {
        List<String> changed = new ArrayList<>();
        for (Example example : examples()) {
            Trip trip = Trip.of(example.markdown());
            if (example.markdown().contains("<script")) {
                assertThat(trip.markdown()).doesNotContain("<script");
                assertThat(trip.losses()).isNotEmpty();
            } else if (!Rendering.structure(Rendering.commonMark(trip.markdown()))
                    .equals(Rendering.structure(example.html()))) {
                changed.add(example.markdown() + " became " + trip.markdown());
            }
        }
        // One wraps a line of a paragraph within a <pre> that other blocks have opened, where the wrap shows.
        assertThat(changed).singleElement().asString().startsWith("<table><tr><td>\n<pre>");
    }

    @Test
    void inPlaceEveryExampleStaysAsItIsAndTakesAParagraphAtEitherEnd() throws IOException {
        Block added = Trip.TOOLS.configured().createDefault(RichText.of("Added."));
        for (Example example : examples()) {
            MarkdownFile file = OpenMarkdown.read(example.markdown());
            Document read = file.document();
            assertThat(OpenMarkdown.write(file, read)).isEqualTo(example.markdown());
            assertThat(OpenMarkdown.write(file, read.replace(0, 0, List.of(added))))
                    .startsWith("Added.\n")
                    .contains(example.markdown().strip());
            assertThat(OpenMarkdown.write(file, read.replace(read.size(), read.size(), List.of(added))))
                    .contains("Added.");
        }
    }
}
