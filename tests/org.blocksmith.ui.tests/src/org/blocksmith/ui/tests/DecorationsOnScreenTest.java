package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.decoration.DecoratedField;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Sideways;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.ScriptedProvider;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Spelling, code colours and find's matches in the real window, and decorators that misbehave. */
class DecorationsOnScreenTest extends UiTest {
    @AfterEach
    void forgetTheScript() {
        ScriptedProvider.forget();
        InstanceScope.INSTANCE.getNode("org.blocksmith.decorator.spelling").remove("words");
    }

    /** The texts that are painted in a style in the first field of a block. On the UI thread. */
    private List<String> painted(int block, Decoration.Style style) {
        BlockContent content = editor.engine().content(block);
        return page.paintSources().decorations().in(new DecoratedField(content, block, 0, false, 0, 0)).stream()
                .filter(each -> each.style() == style)
                .map(each -> content.text(0).text().substring(each.from(), each.to()))
                .toList();
    }

    private void expectPainted(int block, Decoration.Style style, String... texts) {
        Driver.await(() -> assertThat(painted(block, style)).containsExactly(texts));
    }

    /** Counts the pixels of about this colour at the top of the page. On the UI thread. */
    private long pixels(int rgb) {
        Image image = new Image(page.getDisplay(), page.getSize().x, 240);
        GC gc = new GC(image);
        page.viewport().paint(gc, image.getBounds());
        ImageData data = image.getImageData();
        gc.dispose();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))
                .filter(pixel -> Math.abs(pixel.red - (rgb >> 16))
                                + Math.abs(pixel.green - (rgb >> 8 & 0xff))
                                + Math.abs(pixel.blue - (rgb & 0xff))
                        < 70)
                .count();
    }

    /** Waits until the page has a pixel of about this colour. */
    private void expectPixel(int rgb) {
        Driver.await(() -> assertThat(pixels(rgb)).as("pixels of #%06x", rgb).isPositive());
    }

    /** The two headings are equally wide, and only the second has letters that reach down into the line. */
    @Test
    void anUnderlinePassesBehindTheLetters() {
        ScriptedProvider.decorations = field -> {
            int rgb = field.text().text().startsWith("b") ? 0xff00ff : 0x00ff00;
            return List.of(Decoration.of(0, 8, Decoration.Style.UNDERLINE, new Ink(rgb, rgb)));
        };
        open("h1:|bbbbbbbb / h1:pppppppp");
        Driver.await(() -> assertThat(pixels(0x00ff00)).isPositive().isLessThan(pixels(0xff00ff) * 9 / 10));
    }

    @Test
    void aMistakeIsMarkedOnceItIsTypedAndCorrectedFromTheMenu() {
        open("|");
        Driver.type("the speling is wrng");
        expectPainted(0, Decoration.Style.SQUIGGLE, "speling");
        expectPixel(Ink.DANGER.light());
        Driver.press("Home ctrl+Right Right Right");
        expectPainted(0, Decoration.Style.SQUIGGLE, "speling", "wrng");
        assertThat(Driver.get(() -> Speech.name(page.getAccessible()))).startsWith("Not in the dictionary");
        chooseInContextMenu("spelling");
        expect("the spelling| is wrng");
        Driver.press("ctrl+z");
        expect("the s|peling is wrng");
    }

    @Test
    void thePersonalDictionaryAndTheLanguageAreSetInTheMenu() {
        open("the Blocks|mithy colour");
        expectPainted(0, Decoration.Style.SQUIGGLE, "Blocksmithy");
        chooseInContextMenu("Add to dictionary");
        expectPainted(0, Decoration.Style.SQUIGGLE);
        chooseInContextMenu("Language of the document", "English (United States)");
        expectPainted(0, Decoration.Style.SQUIGGLE, "colour");
        chooseInContextMenu("Remove \"Blocksmithy\" from the dictionary");
        expectPainted(0, Decoration.Style.SQUIGGLE, "Blocksmithy", "colour");
    }

    @Test
    void backticksAndALanguageGiveColouredCodeThatCanBeCopied() throws IOException {
        open("|");
        Driver.type("```java\nreturn recieve; // x");
        expect("code:return recieve; // x|");
        expectPainted(0, Decoration.Style.TEXT, "return", "// x");
        expectPainted(0, Decoration.Style.SQUIGGLE);
        expectPixel(0xa62683);
        Driver.click(button(0, "Copy the code"));
        expectNotice("clipboard");
        assertThat(OtherProgram.read("UTF8_STRING")).isEqualTo("return recieve; // x");
        Driver.click(button(0, "Language: Java"));
        Driver.type("plain\n");
        expectPainted(0, Decoration.Style.TEXT);
    }

    @Test
    void codeThatDoesNotWrapScrollsToTheCaret() {
        open("code:|" + "word ".repeat(60));
        int wrapped = Driver.get(() -> page.viewport().frame(0).height());
        Driver.click(button(0, "Do not wrap lines"));
        Driver.await(() -> assertThat(page.viewport().frame(0).height()).isLessThan(wrapped));
        Driver.press("End");
        Driver.type("!");
        Driver.await(() -> {
            Sideways part = page.viewport().frame(0).scene().sideways().orElseThrow();
            assertThat(part.hiddenLeft()).isPositive();
            assertThat(page.viewport().caretBounds(new Position(0, 0, 301)).orElseThrow().x)
                    .isBetween(part.window().x, part.window().x + part.window().width);
        });
    }

    @Test
    void findHighlightsItsMatchesUntilItCloses() {
        open("|one two one / stub");
        Driver.press("ctrl+f");
        Driver.type("one");
        expectPainted(0, Decoration.Style.GROUND, "one", "one");
        Driver.press("Escape");
        expectPainted(0, Decoration.Style.GROUND);
    }

    @Test
    void aDecoratorThatHangsKeepsItsAnswersOnTheirTextAndHoldsUpNothing() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        ScriptedProvider.decorations = field -> {
            if (!field.text().text().equals("one two")) {
                gate.join();
            }
            return field.text().length() == 7
                    ? List.of(Decoration.of(4, 7, Decoration.Style.UNDERLINE, Ink.ACCENT))
                    : List.of();
        };
        try {
            open("|one two");
            expectPainted(0, Decoration.Style.UNDERLINE, "two");
            Driver.type("wrng word\nand ");
            expectPainted(0, Decoration.Style.SQUIGGLE, "wrng");
            expectPainted(1, Decoration.Style.UNDERLINE, "two");
        } finally {
            gate.complete(null);
        }
        expectPainted(1, Decoration.Style.UNDERLINE);
    }

    @Test
    void aDecoratorThatThrowsCostsOnlyItsOwnDecorations() {
        List<String> logged = new ArrayList<>();
        ScriptedProvider.decorations = field -> {
            throw new IllegalStateException("broken decorator");
        };
        open("the wrng word|");
        expectPainted(0, Decoration.Style.SQUIGGLE, "wrng");
        Driver.type(" agian ");
        expectPainted(0, Decoration.Style.SQUIGGLE, "wrng", "agian");
        Driver.await(() -> {
            logged.addAll(log.take());
            assertThat(logged).singleElement().asString().contains("scripted", "broken decorator");
        });
    }

    @Test
    void decoratorsAreAskedOffTheUiThreadAndOnlyAboutWhatIsNearTheScreen() {
        Set<String> asked = ConcurrentHashMap.newKeySet();
        ScriptedProvider.decorations = field -> {
            asked.add(
                    Display.getCurrent() != null || field.to() - field.from() > 1500
                            ? "wrong"
                            : field.block().id());
            return List.of();
        };
        Block code = Block.of("code", JsonObject.of("code", "line\n".repeat(5000)));
        open(paragraphs(3000).replace(2, 2, List.of(code)));
        Driver.await(() -> assertThat(asked).contains(code.id()));
        assertThat(asked).hasSizeLessThan(20).doesNotContain("wrong");
    }

    @Test
    void typingInACellAsksAboutNoOtherCell() {
        Set<String> asked = ConcurrentHashMap.newKeySet();
        ScriptedProvider.decorations = field -> {
            asked.add(field.text().text());
            return List.of(Decoration.of(0, field.text().length(), Decoration.Style.UNDERLINE, Ink.ACCENT));
        };
        open("table:a|,b;c,d");
        expectPainted(0, Decoration.Style.UNDERLINE, "a");
        asked.clear();
        Driver.type("x");
        expectPainted(0, Decoration.Style.UNDERLINE, "ax");
        assertThat(asked).containsExactly("ax");
    }

    @Test
    void aBlockHasItsDecorationsBeforeItScrollsIn() {
        ScriptedProvider.decorations = field -> List.of(Decoration.of(0, 1, Decoration.Style.UNDERLINE, Ink.ACCENT));
        open(paragraphs(300));
        Driver.await(() -> assertThat(painted(0, Decoration.Style.UNDERLINE)).hasSize(1));
        Driver.press("Next");
        Driver.await(() -> {
            int last = page.viewport().shown().stream()
                    .mapToInt(BlockFrame::index)
                    .max()
                    .orElseThrow();
            assertThat(page.viewport().shown(0)).isEmpty();
            assertThat(painted(last + 5, Decoration.Style.UNDERLINE)).hasSize(1);
        });
    }
}
