package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.SlotPlace;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.Document;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

/**
 * Seeded keys, clicks, drags and scrolls. The properties blocksmith.events and blocksmith.seed set how many, and which.
 */
class MonkeyTest extends UiTest {
    /** None of these opens a system dialog or starts another program. */
    private static final List<String> KEYS = List.of(
            ("a b c e t space space Return Return BackSpace BackSpace Delete Tab shift+Tab Left Right Up Down Home End Prior Next shift+Left "
                            + "shift+Right shift+Up shift+Down shift+End ctrl+Left ctrl+BackSpace shift+Return Escape ctrl+b ctrl+i ctrl+k ctrl+z ctrl+z ctrl+y ctrl+a ctrl+c ctrl+x ctrl+v ctrl+d "
                            + "ctrl+slash slash alt+Up alt+Down alt+F10 ctrl+f ctrl+shift+l ctrl+shift+h asterisk numbersign minus grave ctrl+End ctrl+Home")
                    .split(" "));

    private static final int BATCH = 20;

    @Test
    void leavesNoErrorAndTheScreenEqualToTheModel() throws IOException {
        List<String> outward = List.of(
                "image",
                "attaches",
                "linkTool",
                "embed",
                "video",
                "gallery",
                "personality",
                "AnyButton",
                "inlinePicture");
        Document start =
                Document.of(Stream.concat(Fixtures.nested().blocks().stream(), Fixtures.everyTool().blocks().stream())
                        .filter(block -> !outward.contains(block.type()))
                        .toList());
        Path config = Files.writeString(
                folder.resolve("config.json"),
                outward.stream()
                        .map(type -> "\"" + type + "\": {\"enabled\": false}")
                        .collect(Collectors.joining(",", "{\"tools\": {", "}}")));
        System.setProperty(Settings.CONFIG_PROPERTY, config.toString());
        open(start);
        System.clearProperty(Settings.CONFIG_PROPERTY);

        Random random = new Random(Long.getLong("blocksmith.seed", 10));
        Rectangle area = Driver.get(() ->
                Driver.display().map(page, null, new Rectangle(10, 10, page.getSize().x - 40, page.getSize().y - 20)));
        for (int done = 0; done < Integer.getInteger("blocksmith.events", 2000); done += BATCH) {
            Driver.xdotool(Stream.generate(() -> event(random, area))
                    .limit(BATCH)
                    .flatMap(List::stream)
                    .toArray());
            Driver.run(this::checkScreen);
            assertThat(log.take()).as("after " + done + " events").isEmpty();
            Driver.run(() -> {
                if (editor.document().size() < 4 || editor.document().size() > 400) {
                    editor.blocks().render(start);
                }
            });
        }
    }

    private static List<Object> event(Random random, Rectangle area) {
        Supplier<List<Object>> move =
                () -> List.of("mousemove", area.x + random.nextInt(area.width), area.y + random.nextInt(area.height));
        List<List<Object>> parts = switch (random.nextInt(12)) {
            case 0, 1 -> List.of(move.get(), List.of("click", "--delay", 0, 1));
            case 2 -> List.of(move.get(), List.of("mousedown", 1), move.get(), List.of("mouseup", 1));
            case 3 -> List.of(move.get(), List.of("click", "--delay", 0, 4 + random.nextInt(2)));
            default -> List.of(List.of("key", "--delay", 2, Prose.pick(random, KEYS)));
        };
        return parts.stream().flatMap(List::stream).toList();
    }

    private void checkScreen() {
        BlockTree tree = editor.engine().tree();
        Map<Integer, Integer> bottoms = new HashMap<>();
        for (BlockFrame frame : page.viewport().shown()) {
            BlockContent content = editor.engine().content(frame.index());
            int slot = tree.slotOf(frame.index());
            assertThat(frame.content().block()).isSameAs(content.block());
            assertThat(frame.top()).isEqualTo(bottoms.getOrDefault(slot, frame.top()));
            assertThat(frame.lane().map(lane -> lane.container().index()).orElse(BlockTree.TOP))
                    .isEqualTo(tree.parent(frame.index()));
            frame.lane().ifPresent(lane -> {
                SlotPlace place = lane.container()
                        .scene()
                        .slots()
                        .get(tree.slots(lane.container().index()).indexOf(slot));
                assertThat(frame.top() + frame.height())
                        .isLessThanOrEqualTo(lane.container().top() + place.y() + place.height());
            });
            frame.scene()
                    .layouts()
                    .forEach((field, layout) -> assertThat(layout.text())
                            .isEqualTo(content.readableFields().get(field).read(content.data())));
            // A formula shows its source only while it has the caret, or an error.
            if (!content.block().type().equals("Math")
                    || editor.engine()
                            .state()
                            .text()
                            .filter(text -> text.head().block() == frame.index())
                            .isPresent()) {
                assertThat(frame.scene().layouts().isEmpty())
                        .isEqualTo(content.readableFields().isEmpty());
            }
            bottoms.put(slot, frame.top() + frame.height());
        }
    }
}
