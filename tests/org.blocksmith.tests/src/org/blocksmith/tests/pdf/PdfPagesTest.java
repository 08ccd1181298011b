package org.blocksmith.tests.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.pdf.Pdf.block;
import static org.blocksmith.tests.pdf.Pdf.markup;
import static org.blocksmith.tests.pdf.Pdf.paragraph;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tests.pdf.Pdf.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where lines and pages end. All measures are those of A4, in points. */
class PdfPagesTest {
    private static final double LEFT = 69.9;
    private static final double RIGHT = 525.8;
    private static final double TOP = 63;
    private static final double BOTTOM = 769;

    private static String times(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    }

    /** The words without the numbers at the feet of the pages. */
    private static List<Word> body(Pdf pdf) {
        return pdf.words.stream()
                .filter(word -> Math.abs(word.baseline() - 804.8) > 1)
                .toList();
    }

    private static void assertWithinMarginsAndApart(Pdf pdf) {
        List<Word> words = body(pdf).stream()
                .sorted(Comparator.comparingInt(Word::page).thenComparingDouble(Word::baseline))
                .toList();
        assertThat(words)
                .filteredOn(word ->
                        word.left() < LEFT || word.right() > RIGHT || word.baseline() < TOP || word.baseline() > BOTTOM)
                .isEmpty();
        for (int i = 0; i < words.size(); i++) {
            Word one = words.get(i);
            assertThat(words.subList(i + 1, words.size()).stream()
                            .takeWhile(other -> other.page() == one.page()
                                    && other.baseline() - one.baseline() < 0.7 * other.size())
                            .filter(other -> other.left() < one.right() - 0.5 && one.left() < other.right() - 0.5))
                    .as("over %s", one)
                    .isEmpty();
        }
    }

    /** Makes markup of nested blocks, in which each word is a w with a number of its own. */
    private static final class Author {
        private final Random random;
        private int words;

        Author(long seed) {
            random = new Random(seed);
        }

        String text(int most) {
            return times(1 + random.nextInt(most), i -> "w" + words++ + " ");
        }

        String blocks(int depth) {
            return times(1 + random.nextInt(3), i -> block(depth));
        }

        String block(int depth) {
            return switch (random.nextInt(depth == 0 ? 4 : 9)) {
                case 0, 1 -> "<p>" + text(90) + "</p>";
                case 2 -> "<h3>" + text(4) + "</h3><p>" + text(20) + "</p>";
                case 3 -> "<pre>" + times(1 + random.nextInt(25), i -> text(5) + "\n") + "</pre>";
                case 4 ->
                    "<ul>" + times(1 + random.nextInt(3), i -> "<li>" + text(15) + blocks(depth - 1) + "</li>")
                            + "</ul>";
                case 5 -> "<aside>" + blocks(depth - 1) + "</aside>";
                case 6 -> "<blockquote>" + blocks(depth - 1) + "</blockquote>";
                case 7 -> "<div class=columns><div>" + blocks(0) + "</div><div>" + blocks(depth - 1) + "</div></div>";
                default ->
                    "<table><thead><tr><th>head</th><th>head</th></tr></thead>"
                            + times(
                                    1 + random.nextInt(5),
                                    i -> "<tr><td rowspan=2>" + text(30) + "</td><td>" + text(10) + "</td></tr><tr><td>"
                                            + blocks(0) + "</td></tr>")
                            + "</table>";
            };
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("blocksmith.pdf.seeds", 5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyWordIsOnOnePageAndNoPageIsHalfEmpty(int seed) throws IOException {
        Author author = new Author(seed);
        Pdf pdf =
                Pdf.of(Stream.generate(() -> markup(author.block(2))).limit(20).toArray(JsonObject[]::new));
        assertThat(pdf.words.stream()
                        .map(Word::text)
                        .filter(text -> text.startsWith("w"))
                        .map(text -> Integer.valueOf(text.substring(1)))
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, author.words).boxed().toList());
        assertWithinMarginsAndApart(pdf);
        for (int page = 1; page < pdf.pages(); page++) {
            int number = page;
            assertThat(body(pdf).stream()
                            .filter(word -> word.page() == number)
                            .mapToDouble(Word::baseline)
                            .max()
                            .orElse(0))
                    .as("the end of page %d", page)
                    .isGreaterThan((TOP + BOTTOM) / 2);
        }
    }

    @Test
    void noPageEndsAfterAHeadingOrLeavesOneLineOfAParagraphAlone() throws IOException {
        Pdf pdf = Pdf.of(markup(times(
                150, n -> "<h2>h" + n + "</h2><p>" + ("p" + n + "<br>").repeat(2 + n % 7) + "</p>")));
        int divided = 0;
        for (int n = 0; n < 150; n++) {
            List<Word> lines = pdf.all("p" + n);
            assertThat(lines.get(1).page()).isEqualTo(pdf.word("h" + n).page());
            assertThat(lines.get(lines.size() - 2).page())
                    .isEqualTo(lines.get(lines.size() - 1).page());
            divided += lines.get(lines.size() - 1).page() - lines.get(0).page();
        }
        assertThat(divided).isPositive();
    }

    @Test
    void aLongTableHasItsHeadingOnEachPageAndKeepsMergedRowsTogether() throws IOException {
        Pdf pdf = Pdf.of(markup("<table><thead><tr><th>Name</th><th>Value</th></tr></thead>"
                + times(
                        40,
                        n -> "<tr><td rowspan=3>group" + n + "</td><td>a</td></tr><tr><td>b</td></tr><tr><td>end" + n
                                + "</td></tr>")
                + "</table>"));
        assertThat(pdf.pages()).isGreaterThan(3);
        assertThat(pdf.all("Value").stream().map(Word::page))
                .isEqualTo(IntStream.rangeClosed(1, pdf.pages()).boxed().toList());
        for (int n = 0; n < 40; n++) {
            assertThat(pdf.word("end" + n).page())
                    .isEqualTo(pdf.word("group" + n).page());
            assertThat(pdf.word("end" + n).left()).isEqualTo(pdf.word("Value").left());
        }
        assertWithinMarginsAndApart(pdf);
    }

    private static Pdf tableOf(int columns) throws IOException {
        return Pdf.of(markup("<table><tr><th scope=row>Row</th>" + times(columns, n -> "<td>Column" + n + "</td>")
                + "</tr></table>"));
    }

    @Test
    void aWideTableGetsSmallerTypeAndAWiderOneGoesOnBelow() throws IOException {
        Pdf wide = tableOf(9);
        assertThat(wide.word("Column8").baseline())
                .isEqualTo(wide.word("Column0").baseline());
        assertThat(wide.word("Column0").size())
                .isLessThan(tableOf(2).word("Column0").size());
        assertThat(wide.losses).isEmpty();

        Pdf wider = tableOf(30);
        IntStream.range(0, 30).forEach(n -> assertThat(wider.all("Column" + n)).hasSize(1));
        assertThat(wider.messages())
                .singleElement()
                .asString()
                .endsWith("set as " + wider.all("Row").size() + " tables");
        assertWithinMarginsAndApart(wider);
    }

    @Test
    void columnsHaveTheWidthsThatTheAuthorChose() throws IOException {
        Pdf pdf = Pdf.of(markup(
                "<table><colgroup><col width=300><col width=100></colgroup><tr><td>a</td><td>b</td></tr></table>"));
        assertThat(pdf.word("b").left() - pdf.word("a").left()).isBetween(0.74 * (RIGHT - LEFT), 0.76 * (RIGHT - LEFT));
    }

    @Test
    void longWordsAndLinesOfCodeAreWrappedWhole() throws IOException {
        Pdf pdf = Pdf.of(paragraph("m".repeat(700)), block("code", JsonObject.of("code", "z".repeat(500))));
        assertThat(pdf.text().replace(" ", "")).startsWith("m".repeat(700) + "z".repeat(500) + "1");
        assertWithinMarginsAndApart(pdf);
    }

    @Test
    void aDeepListStopsIndentingAndSaysSo() throws IOException {
        Pdf pdf = Pdf.of(markup(times(60, n -> "<ul><li>level" + n)));
        assertThat(pdf.word("level5").left()).isGreaterThan(pdf.word("level4").left());
        assertThat(pdf.word("level59").left()).isLessThan(400);
        assertThat(pdf.messages()).singleElement().asString().startsWith("deep levels");
    }

    @Test
    void aLineThatIsTallerThanAPageIsMadeToFit() throws IOException {
        Pdf pdf = Pdf.of(
                paragraph("before"),
                markup("<p><span style='display: inline-block'>" + "tall<br>".repeat(100) + "</span></p>"),
                paragraph("after"));
        assertThat(pdf.all("tall")).hasSize(100);
        assertThat(pdf.word("after").page()).isEqualTo(3);
        assertWithinMarginsAndApart(pdf);
    }
}
