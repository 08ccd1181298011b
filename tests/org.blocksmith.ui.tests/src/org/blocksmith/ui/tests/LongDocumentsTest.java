package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.viewport.HeightIndex;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;

/** Find, the views and the scroll bar, where a document is too long to be gone over at once. */
class LongDocumentsTest extends UiTest {

    private static Text box(String name) {
        return (Text) Driver.named(name).get(0);
    }

    private static void press(Text box, int stateMask) {
        Event enter = new Event();
        enter.character = SWT.CR;
        enter.keyCode = SWT.CR;
        enter.stateMask = stateMask;
        box.notifyListeners(SWT.KeyDown, enter);
    }

    private static void expectCount(String text) {
        Driver.await(() -> assertThat(((Label) Driver.named("find.count").get(0)).getText())
                .isEqualTo(text));
    }

    private void openFindOn(String sketch) {
        open(sketch);
        Driver.press("ctrl+f");
        awaitFocusIn("find.query");
    }

    /** What happens in one turn of the event loop happens before the search has any news. */
    @Test
    void aLateMatchLeavesTheCaretWithAUserWhoTypes() {
        openFindOn("ca| / a cat / cat");
        Driver.run(() -> {
            box("find.query").setText("cat");
            editor.type("t");
        });
        expectCount("3 found");
        expect("cat| / a cat / cat");
    }

    @Test
    void stepsAndReplacementsWaitForTheSearchInTheirOrder() {
        openFindOn("|cat / a cat / cat / cat");
        Driver.run(() -> {
            box("find.query").setText("cat");
            press(box("find.query"), SWT.NONE);
            box("find.replacement").setText("cats");
            press(box("find.replacement"), SWT.NONE);
            press(box("find.replacement"), SWT.NONE);
        });
        expect("cat / a cats / cats / «cat»");
        expectCount("4 of 4");
    }

    @Test
    void replaceAllTakesInWhatWasTypedMeanwhile() {
        openFindOn("ca| / a cat");
        Driver.run(() -> {
            box("find.query").setText("cat");
            box("find.replacement").setText("dog");
            press(box("find.replacement"), SWT.MOD1);
            editor.type("t");
        });
        expect("dog| / a dog");
        expectCount("No matches");
    }

    @Test
    void aLongOutlineFillsAndEmpties() {
        open(Document.of(IntStream.range(0, 5000)
                .mapToObj(i ->
                        Block.of("header", JsonObject.of("text", "Part " + i).with("level", 2)))
                .toList()));
        Driver.press("ctrl+End");
        Driver.get(() -> Driver.workbenchPage().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE));
        Table outline = Driver.get(() -> (Table) Driver.named("outline").get(0));
        Driver.await(() -> assertThat(outline.getSelection())
                .singleElement()
                .matches(item -> item.getText().endsWith("Part 4999")));
        Driver.run(() -> Sketch.load(editor, "h1:|Only"));
        Driver.await(() -> assertThat(outline.getItemCount()).isOne());
        assertThat(Driver.get(() -> outline.getItem(0).getText())).isEqualTo("Only");
    }

    @Test
    void manyCommentsAreListedInTheBackground() {
        open(IntStream.range(0, 150).mapToObj(i -> "w" + i + "x").collect(Collectors.joining(" / ")));
        Driver.run(() -> editor.engine()
                .edit(
                        Gesture.COMMENT,
                        all -> IntStream.range(0, 150)
                                .forEach(i -> Remarks.add(editor, Remarks.find(editor, "w" + i + "x"), "About " + i))));
        Driver.get(() -> Driver.workbenchPage().showView("org.blocksmith.workbench.comments"));
        Table table = Driver.get(() -> (Table) Driver.named("comments").get(0));
        Driver.await(() -> assertThat(table.getItemCount()).isEqualTo(150));
        assertThat(Driver.get(() -> table.getItem(149).getText(1))).contains("w149x");
    }

    @Test
    void theHeightsInChunksAreThoseOfAPlainList() {
        Random random = new Random(1);
        Block block = Block.of("paragraph", JsonObject.of("text", "One row of text"));
        int estimate = 30;
        HeightIndex heights = new HeightIndex();
        heights.reset(Collections.nCopies(5000, block), 20);
        List<Integer> plain = new ArrayList<>(Collections.nCopies(5000, estimate));
        for (int round = 0; round < 400; round++) {
            int from = random.nextInt(plain.size() + 1);
            int most = random.nextInt(5) == 0 ? 3000 : 3;
            int count = random.nextInt(Math.min(most, plain.size() - from) + 1);
            int other = 1 + random.nextInt(most);
            if (random.nextInt(3) == 0) {
                int to = random.nextInt(plain.size() - count + 1);
                heights.apply(new Step.Move(from, to, count));
                List<Integer> moved = List.copyOf(plain.subList(from, from + count));
                plain.subList(from, from + count).clear();
                plain.addAll(to, moved);
            } else if (other != count) {
                heights.apply(
                        new Step.Replace(from, Collections.nCopies(count, block), Collections.nCopies(other, block)));
                plain.subList(from, from + count).clear();
                plain.addAll(from, Collections.nCopies(other, estimate));
            }
            int index = random.nextInt(plain.size());
            plain.set(index, 1 + random.nextInt(500));
            heights.set(index, plain.get(index));
            int end = index + random.nextInt(plain.size() - index + 1);
            assertThat(heights.total()).isEqualTo(sum(plain));
            assertThat(heights.top(index)).isEqualTo(sum(plain.subList(0, index)));
            assertThat(heights.indexAt(heights.top(index) + plain.get(index) - 1))
                    .isEqualTo(index);
            assertThat(heights.sum(index, end)).isEqualTo(sum(plain.subList(index, end)));
        }
    }

    private static long sum(List<Integer> heights) {
        return heights.stream().mapToLong(Integer::longValue).sum();
    }

    @Test
    void theHeightsOfAMillionBlocksAreGuessedFromAFew() {
        Block block = Block.of("paragraph", JsonObject.of("text", "One row of text"));
        AtomicInteger reads = new AtomicInteger();
        HeightIndex heights = new HeightIndex();
        heights.reset(
                new AbstractList<Block>() {
                    @Override
                    public Block get(int index) {
                        reads.incrementAndGet();
                        return block;
                    }

                    @Override
                    public int size() {
                        return 1_000_000;
                    }
                },
                20);
        assertThat(heights.indexAt(heights.total() / 2)).isEqualTo(500_000);
        assertThat(heights.top(500_000)).isEqualTo(15_000_000);
        assertThat(reads).hasValueLessThan(3000);
    }
}
