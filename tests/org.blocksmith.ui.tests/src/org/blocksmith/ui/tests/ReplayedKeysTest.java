package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.input.ZoomSteps;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.blocksmith.fixtures.Driver;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.IME;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays the events that SWT sends on Windows and on macOS, in the shapes that its sources for them show. */
class ReplayedKeysTest extends UiTest {
    private static final Map<String, Integer> KEYS = Map.ofEntries(
            Map.entry("cmd", SWT.COMMAND),
            Map.entry("ctrl", SWT.CTRL),
            Map.entry("alt", SWT.ALT),
            Map.entry("shift", SWT.SHIFT),
            Map.entry("BS", (int) SWT.BS),
            Map.entry("DEL", (int) SWT.DEL),
            Map.entry("CR", (int) SWT.CR),
            Map.entry("LEFT", SWT.ARROW_LEFT),
            Map.entry("RIGHT", SWT.ARROW_RIGHT),
            Map.entry("UP", SWT.ARROW_UP),
            Map.entry("DOWN", SWT.ARROW_DOWN));

    @AfterEach
    void useThisSystemAgain() {
        System.clearProperty(KeyConventions.PROPERTY);
    }

    private void openOn(KeyConventions system, String sketch) {
        System.setProperty(KeyConventions.PROPERTY, system.name());
        open(sketch);
    }

    /** Sends a key such as "ctrl+alt+v" through the workbench's filters to the focused control. On the UI thread. */
    private static void send(String keys, char character) {
        int stroke = Stream.of(keys.split("\\+"))
                .mapToInt(name -> name.isEmpty() ? 0 : KEYS.getOrDefault(name, (int) name.charAt(0)))
                .sum();
        Event event = new Event();
        event.stateMask = stroke & SWT.MODIFIER_MASK;
        event.keyCode = stroke & SWT.KEY_MASK;
        event.character = character;
        Driver.display().getFocusControl().notifyListeners(SWT.KeyDown, event);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            WINDOWS => ctrl+alt+v       => @ => a@|b
            WINDOWS => ctrl+alt+q       => \\ => a\\|b
            WINDOWS => ctrl+alt+7       => { => a{|b
            WINDOWS => ctrl+alt+shift+l => Ł => aŁ|b
            WINDOWS => ctrl+alt+7       => 7 => a|b
            WINDOWS => ctrl+alt+shift+1 => ! => a|b
            WINDOWS => ctrl+alt+shift+ü => Ü => a|b
            WINDOWS => alt+x            => x => a|b
            GTK     => ctrl+alt+q       => q => a|b
            MAC     => alt+l            => @ => a@|b
            MAC     => alt+shift+7      => \\ => a\\|b
            MAC     => CR               => é => aé|b
            MAC     => cmd+j            => j => a|b
            """)
    void typingWinsOverEveryShortcut(KeyConventions system, String keys, char character, String after)
            throws Exception {
        openOn(system, "a|b");
        OtherProgram.offer(folder, "UTF8_STRING", "clip".getBytes(StandardCharsets.UTF_8));
        Driver.run(() -> send(keys, character));
        expect(after);
    }

    @Test
    void onWindowsTheShortcutStaysWhereTheLayoutHasNoCharacter() throws Exception {
        openOn(KeyConventions.WINDOWS, "|");
        OtherProgram.offer(folder, "UTF8_STRING", "# a".getBytes(StandardCharsets.UTF_8));
        Driver.run(() -> send("ctrl+alt+v", (char) 0x16));
        expect("h1:a|");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            one two| three => cmd+BS          => | three
            a<br>one| two  => cmd+BS          => a<br>| two
            a / |b         => cmd+BS          => a|b
            one| two       => ctrl+k          => one|
            one two|       => alt+BS          => one |
            ab|            => ctrl+h          => a|
            one two|       => alt+shift+LEFT  => one «two»
            one| two       => cmd+shift+RIGHT => one« two»
            a / b|         => cmd+UP          => |a / b
            ab|            => ctrl+a          => |ab
            «a»            => cmd+b           => «<b>a</b>»
            «a»            => cmd+,           => «a»
            «a»            => cmd+ctrl+,      => «<sub>a</sub>»
            a|             => cmd+shift+h     => h2:a|
            """)
    void macKeys(String before, String keys, String after) {
        openOn(KeyConventions.MAC, before);
        // The bindings of this system's workbench would take the keys with Ctrl.
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        Driver.run(() -> {
            bindings.setKeyFilterEnabled(false);
            send(keys, '\0');
            bindings.setKeyFilterEnabled(true);
        });
        expect(after);
    }

    @Test
    void macLeavesHideToTheSystemAndFindsWithItsOwnKeys() {
        openOn(KeyConventions.MAC, "a|");
        Driver.run(() -> send("cmd+h", 'h'));
        assertThat(Driver.get(page::isFocusControl)).isTrue();
        expect("a|");
        Driver.run(() -> send("cmd+alt+f", 'ƒ'));
        Driver.await(() -> assertThat(Driver.display().getFocusControl()).isInstanceOf(Text.class));
    }

    /** Puts SWT's input method into the state in which it reports a change, and reports it. On the UI thread. */
    private void compose(String text, int start, int caret, int committed) {
        Map.of("startOffset", start, "caretOffset", caret, "commitCount", committed)
                .forEach((name, value) -> {
                    try {
                        java.lang.reflect.Field field = IME.class.getDeclaredField(name);
                        field.setAccessible(true);
                        field.set(page.getIME(), value);
                    } catch (ReflectiveOperationException e) {
                        throw new AssertionError(e);
                    }
                });
        Event event = new Event();
        event.detail = SWT.COMPOSITION_CHANGED;
        event.text = text;
        page.getIME().notifyListeners(SWT.ImeComposition, event);
        assertThat(event.doit).isTrue();
    }

    /** Only the first character has the confirming key's code. If the mouse confirms, macOS sends no keys at all. */
    @ParameterizedTest
    @CsvSource({"MAC, CR, 日本語", "MAC, RIGHT, 한", "MAC, BS, 𠮷野", "MAC, mouse, 日本語", "WINDOWS, '', 日本語", "GTK, ctrl+x, 你"
    })
    void committedTextArrivesWholeAndOnce(KeyConventions system, String confirming, String text) {
        openOn(system, "a|b");
        Driver.run(() -> compose("ni", 1, 2, 0));
        Driver.run(() -> {
            compose(text, 1, text.length(), text.length());
            for (int i = 0; i < text.length() && !confirming.equals("mouse"); i++) {
                send(i == 0 ? confirming : "", text.charAt(i));
            }
        });
        expect("a" + text + "|b");
        Driver.run(() -> send("", '日'));
        expect("a" + text + "日|b");
    }

    @Test
    void theCaretStandsWhereTheInputMethodHasIt() {
        open("0123456789nihao|");
        Point wanted = at(0, 0, 12);
        open("0123456789|");
        Driver.run(() -> compose("nihao", 10, 2, 0));
        assertThat(Driver.get(() -> page.toDisplay(page.getCaret().getLocation()).x + 1))
                .isEqualTo(wanted.x);
    }

    @Test
    void aClickKeepsTheCompositionWhereItWas() {
        open("a| / other");
        Point elsewhere = at(1, 0, 2);
        Driver.run(() -> compose("にほん", 1, 3, 0));
        Driver.click(elsewhere);
        Driver.type("x");
        expect("aにほん / otx|her");
    }

    private static int zoomSteps(int events, int count, int millisApart) {
        ZoomSteps steps = new ZoomSteps();
        return IntStream.range(0, events)
                .map(event -> steps.take(count, event * millisApart))
                .sum();
    }

    @Test
    void aWheelZoomsByNotchesAndATrackpadSlowly() {
        assertThat(zoomSteps(3, 3, 100)).isEqualTo(3);
        assertThat(zoomSteps(3, -1, 100)).isEqualTo(-3);
        assertThat(zoomSteps(30, 1, 16)).isEqualTo(2);
        assertThat(zoomSteps(60, -9, 8)).isEqualTo(-2);
        assertThat(zoomSteps(30, 0, 16)).isZero();
    }
}
