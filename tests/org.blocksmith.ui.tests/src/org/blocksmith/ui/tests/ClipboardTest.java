package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real clipboard, with xclip as the other program. */
class ClipboardTest extends UiTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void htmlFromAnotherProgramIsOneUndoStep(String charset) throws Exception {
        open("a|b");
        OtherProgram.offer(
                folder,
                "text/html",
                ((charset.equals("UTF-8") ? "" : "\ufeff") + "<h2>Größe 😀</h2><ul><li>x</ul>").getBytes(charset));
        Driver.press("ctrl+v");
        expect("a / h2:Größe 😀 / ul:x| / b");
        Driver.press("ctrl+z");
        expect("a|b");
    }

    @Test
    void rtfIsReadWhereThereIsNoHtml() throws Exception {
        open("|");
        OtherProgram.offer(folder, "application/rtf", "{\\rtf1 gr\\'fcn {\\b fett}}".getBytes(StandardCharsets.UTF_8));
        Driver.press("ctrl+v");
        expect("grün <b>fett</b>|");
    }

    @Test
    void copyOffersBlocksHtmlAndText() throws IOException {
        open("a«<b>b</b> / stub / h2:c»d");
        Driver.press("ctrl+x");
        expect("a|d");
        assertThat(OtherProgram.read("UTF8_STRING")).isEqualTo("b\n\nc");
        assertThat(OtherProgram.read("text/html")).contains("<p><b>b</b></p>", "<h2>c</h2>");
        Driver.press("ctrl+shift+v");
        expect("ab / c|d");
        Driver.press("ctrl+z ctrl+v");
        expect("a<b>b</b> / stub / h2:c| / d");
    }

    @Test
    void markdownIsPastedOnRequest() throws Exception {
        open("|");
        OtherProgram.offer(folder, "UTF8_STRING", "# a\n\n- [x] b".getBytes(StandardCharsets.UTF_8));
        Driver.press("ctrl+alt+v");
        expect("h1:a / todo:[x]b|");
    }

    @Test
    void aPictureBecomesAFileBesideTheDocument() throws Exception {
        open("|");
        OtherProgram.offer(
                folder,
                "image/png",
                Files.readAllBytes(Fixtures.root().resolve("bundles/org.blocksmith.app/icons/blocksmith-32.png")));
        Driver.press("ctrl+v");
        expect("image:|");
        String address = editor.document().block(0).data().object("file").text("url");
        assertThat(folder.resolve(address)).isRegularFile();
        Driver.await(() -> assertThat(
                        page.layoutSources().pictures().status(address, 100).size())
                .contains(new Point(32, 32)));
    }

    @Test
    void aFileDroppedFromAnotherWindowLandsThere() throws IOException {
        open("a| / b");
        Path file = Files.writeString(folder.resolve("plan.pdf"), "pages");
        Shell other = Driver.get(() -> {
            Shell shell = new Shell(Driver.shell(), SWT.TOOL | SWT.TITLE);
            shell.setLayout(new FillLayout());
            DragSource source = new DragSource(new Canvas(shell, SWT.NONE), DND.DROP_COPY);
            source.setTransfer(FileTransfer.getInstance());
            source.addListener(DND.DragSetData, event -> event.data = new String[] {file.toString()});
            shell.setBounds(600, 600, 120, 120);
            shell.open();
            return shell;
        });
        Driver.await(() -> assertThat(Driver.display().getActiveShell()).isSameAs(other));
        Point from = Driver.middleOf(() -> Stream.of(other.getChildren()));
        Point to = at(0, 0, 1);
        Driver.moveTo(from);
        Driver.xdotool("mousedown", 1);
        IntStream.rangeClosed(1, 5)
                .forEach(step -> Driver.moveTo(
                        new Point(from.x + (to.x - from.x) * step / 5, from.y + (to.y - from.y) * step / 5)));
        Driver.await(
                () -> assertThat(page.paintSources().dragMarks().dropMark()).isPresent());
        Driver.xdotool("mouseup", 1);
        expect("a / attaches:plan.pdf| / b");
    }
}
