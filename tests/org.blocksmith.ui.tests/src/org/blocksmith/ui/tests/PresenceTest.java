package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.viewport.PeerCaret;
import org.blocksmith.core.internal.viewport.PeerLayer;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

/** How the carets and selections of other people are shown. */
class PresenceTest extends UiTest {
    private static final int RED = 0xc00000;

    private static PeerCaret caret(long id, String name, int block, int field, int offset) {
        return new PeerCaret(id, name, RED, TextSelection.caret(new Position(block, field, offset)));
    }

    private void show(PeerCaret... carets) {
        Driver.run(() -> page.presence().show(List.of(carets)));
    }

    /** The bounds of the flags, or of the other signs. On the UI thread. */
    private List<Rectangle> signs(boolean flags) {
        return page.paintSources().peers().signs().stream()
                .filter(sign -> sign.name().isPresent() == flags)
                .map(PeerLayer.Sign::bounds)
                .toList();
    }

    private void expectCaretAt(int block, int field, int offset) {
        Driver.run(() -> {
            Rectangle row = page.viewport()
                    .caretBounds(new Position(block, field, offset))
                    .orElseThrow();
            assertThat(signs(false).get(0).contains(row.x, row.y + row.height / 2))
                    .isTrue();
        });
    }

    /** Whether the page is reddish over the letter at a position, where no letter reaches. */
    private boolean isTinted(int block, int field, int offset) {
        return Driver.get(() -> {
            Rectangle row = page.viewport()
                    .caretBounds(new Position(block, field, offset))
                    .orElseThrow();
            Image image = new Image(page.getDisplay(), page.getSize().x, page.getSize().y);
            GC gc = new GC(image);
            page.viewport().paint(gc, image.getBounds());
            ImageData data = image.getImageData();
            gc.dispose();
            image.dispose();
            RGB color = data.palette.getRGB(data.getPixel(row.x + 5, row.y + row.height - 2));
            return color.red > color.green + 8;
        });
    }

    @Test
    void aCaretFollowsItsTextAndItsNameGoesUntilThePointerAsks() {
        open("|one two / last");
        long typeset =
                Driver.get(() -> page.layoutSources().style().typesetter().count());
        Scene scene = Driver.get(() -> page.viewport().frame(0).scene());
        Driver.run(() -> {
            page.presence().show(List.of(caret(1, "Ada", 0, 0, 4)));
            assertThat(signs(true)).hasSize(1);
            assertThat(page.viewport().frame(0).scene()).isSameAs(scene);
            assertThat(page.layoutSources().style().typesetter().count()).isEqualTo(typeset + 1);
        });
        Driver.await(() -> assertThat(signs(true)).isEmpty());
        Driver.type("zero\n");
        expect("zero / |one two / last");
        expectCaretAt(1, 0, 4);
        show(caret(1, "Ada", 1, 0, 4));
        assertThat(Driver.get(() -> signs(true))).isEmpty();
        Driver.moveTo(at(1, 0, 4));
        Driver.await(() -> assertThat(signs(true)).hasSize(1));
        show();
        assertThat(Driver.get(() -> page.paintSources().peers().signs())).isEmpty();
    }

    @Test
    void aListThatIsAheadOfThePageIsNotMovedTwice() {
        open("|one two");
        show(caret(1, "Ada", 0, 0, 4));
        Driver.run(() -> editor.engine().changes().holdDuring(() -> {
            editor.type("xx");
            page.presence().show(List.of(caret(1, "Ada", 0, 0, 6)));
        }));
        expectCaretAt(0, 0, 6);
    }

    @Test
    void textCellsAndBlocksAreTinted() {
        open("|one two / table:a,b,c;d,e,f / cols[ / left / ‖ / right / ]");
        show(
                new PeerCaret(1, "Text", RED, new TextSelection(new Position(0, 0, 4), new Position(0, 0, 7))),
                new PeerCaret(2, "Cells", RED, new TextSelection(new Position(1, 1, 0), new Position(1, 4, 0))),
                new PeerCaret(3, "Block", RED, BlockSelection.of(6)));
        assertThat(List.of(isTinted(0, 0, 5), isTinted(1, 1, 0), isTinted(1, 4, 0), isTinted(6, 0, 0)))
                .containsOnly(true);
        assertThat(List.of(isTinted(0, 0, 1), isTinted(1, 2, 0), isTinted(1, 3, 0), isTinted(4, 0, 0)))
                .containsOnly(false);
    }

    @Test
    void flagsStayOnThePageAndApart() {
        open("|שלום עולם / " + "line / ".repeat(60) + "end");
        Driver.run(() -> {
            page.viewport()
                    .scrollBy(page.viewport().caretBounds(Position.startOf(0)).orElseThrow().y);
            page.presence()
                    .show(IntStream.range(0, 20)
                            .mapToObj(id -> caret(id, "W".repeat(id * 9), 0, 0, 0))
                            .toList());
            List<Rectangle> flags = signs(true);
            assertThat(flags)
                    .hasSize(20)
                    .allMatch(flag -> page.getClientArea().intersection(flag).equals(flag));
            Rectangle bar = signs(false).get(0);
            assertThat(flags.get(0).x + flags.get(0).width).as("leftwards").isEqualTo(bar.x + bar.width);
            assertThat(flags.subList(0, 3))
                    .allMatch(flag -> flags.subList(0, 3).stream()
                                    .filter(flag::intersects)
                                    .count()
                            == 1);
        });
    }

    @Test
    void aClosedToggleStandsForThePersonInItUntilTheUserGoesThere() {
        open("|a / shut:title[ / hidden / ]");
        show(caret(1, "Ada", 3, 0, 2));
        expectCaretAt(1, 0, 5);
        Driver.run(() -> page.presence().goTo(1));
        expect("a / toggle:title[ / hi|dden / ]");
        expectCaretAt(3, 0, 2);
    }

    @Test
    void whatAPeerSendsIsNotTrusted() {
        open("|a / table:b,c");
        show(
                caret(1, "Far", 99, 99, 99),
                caret(2, "Before", -5, -5, -5),
                new PeerCaret(3, "", -1, new BlockSelection(-1, 50)));
        expectCaretAt(1, 1, 1);
        assertThat(isTinted(0, 0, 0)).isFalse();
        assertThat(PeerCaret.legible(" A\u202eda\n\0L\ud800 ")).isEqualTo("Ada L");
        assertThat(PeerCaret.legible("x".repeat(100_000))).hasSize(32).endsWith("…");
        assertThat(PeerCaret.legible("\u200b")).isEqualTo("Anonymous");
        assertThat(PeerCaret.inkOf(0xffffff).light()).isLessThan(0x777777);
        assertThat(PeerCaret.inkOf(0).dark()).isGreaterThan(0x999999);
    }

    @Test
    void aScreenReaderHearsNewsUntilTheNextKey() {
        open("a|");
        Driver.run(() -> page.announce("Ada joined"));
        new OtherWriter(editor).types(0, 0, 0, "X");
        assertThat(Driver.get(() -> Speech.name(page.getAccessible()))).startsWith("Ada joined");
        Driver.type("b");
        Driver.await(() -> assertThat(Speech.name(page.getAccessible())).doesNotContain("Ada"));
    }
}
