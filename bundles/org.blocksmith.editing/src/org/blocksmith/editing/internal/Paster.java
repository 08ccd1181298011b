package org.blocksmith.editing.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.commands.AutoLinks;
import org.blocksmith.editing.internal.commands.CellPaste;
import org.blocksmith.editing.internal.commands.CommentClips;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.commands.Inserting;
import org.blocksmith.editing.internal.commands.MarkedLines;
import org.blocksmith.editing.internal.commands.Typing;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;
import org.eclipse.core.runtime.IProgressMonitor;

/** Chooses the best form of a clip, has the services turn it into blocks, and puts them in as one undo step. */
public final class Paster {
    private static final Labels LABELS = Labels.of(Paster.class);
    private static final int SHOWN_LOSSES = 8;
    private final Engine engine;
    private final ConfiguredTools tools;
    private final Paste service;
    private final Assets assets;
    private final BackgroundWork background;
    private final IntFunction<BlockApi> handles;

    /** Makes the blocks of a paste, and says what they lack. */
    @FunctionalInterface
    private interface Reading {
        List<Block> run(IProgressMonitor monitor, Consumer<String> losses) throws IOException;
    }

    Paster(Engine engine, Paste service, Assets assets, BackgroundWork background, IntFunction<BlockApi> handles) {
        this.handles = handles;
        this.engine = engine;
        this.service = service;
        this.assets = assets;
        this.background = background;
        tools = engine.tools();
    }

    public void paste(Clip clip) {
        if (engine.isReadOnly() || clip.isEmpty()) {
            return;
        }
        boolean onlyText =
                clip.blocks().isEmpty() && clip.html().isEmpty() && clip.files().isEmpty();
        if (clip.blocks().contains(CommentTune.NAME) && !Commenting.isPossible(tools)) {
            background.announce(LABELS.get("paste.comments"));
        }
        if ((onlyText || takesOnlyText()) && pasteCells(clip.text()) || onlyText && pasteItems(clip.text())) {
            return;
        }
        if (!clip.text().isEmpty() && takesOnlyText()) {
            engine.edit(
                    Gesture.PASTE,
                    transaction -> CommentClips.paste(transaction, commented(clip), bare -> pastePlain(clip.text())));
        } else if (!clip.files().isEmpty()
                || !linkSelection(clip.text().strip()) && !(clip.blocks().isEmpty() && pastePattern(clip.text()))) {
            boolean slow = !clip.files().isEmpty()
                    || clip.blocks().length()
                                    + clip.html().length()
                                    + clip.text().length()
                            > Clip.LARGE;
            Runnable paste = () -> read(
                    slow,
                    (monitor, losses) -> blocksOf(clip, monitor, losses),
                    onlyText,
                    clip.blocks().isEmpty());
            if (!slow
                    && clip.blocks().isEmpty()
                    && (onlyText || isAddress(clip.text().strip()))) {
                withLinks(paste);
            } else {
                paste.run();
            }
        }
    }

    /** The blocks of our own format if they have comments, which also go along when only their text is pasted. */
    private static List<Block> commented(Clip clip) {
        try {
            return clip.blocks().contains(CommentTune.NAME)
                    ? Document.fromJson(clip.blocks()).blocks()
                    : List.of();
        } catch (InputException notOurs) {
            return List.of();
        }
    }

    private boolean pasteCells(String text) {
        return engine.attempt(Gesture.PASTE, transaction -> CellPaste.text(transaction, text));
    }

    private boolean pasteItems(String text) {
        List<Block> lists = text.length() > Clip.LARGE ? List.of() : MarkedLines.read(engine.probe(), text);
        if (!lists.isEmpty()) {
            withLinks(() -> engine.edit(Gesture.PASTE, transaction -> Inserting.blocks(transaction, lists, false)));
        }
        return !lists.isEmpty();
    }

    /** Runs a paste, and links the addresses in its text as a second step, which undo takes back alone. */
    private void withLinks(Runnable paste) {
        Selection before = engine.state().selection();
        Position start = before instanceof TextSelection text ? text.from() : Position.startOf(before.firstBlock());
        Document document = engine.document();
        paste.run();
        engine.state()
                .text()
                .filter(text -> engine.document() != document && text.isCaret() && start.compareTo(text.head()) < 0)
                .ifPresent(text ->
                        engine.edit(Gesture.FORMAT, transaction -> AutoLinks.apply(transaction, start, text.head())));
    }

    /** Pastes text as it stands: it makes no link and matches no pattern. Only in a table do its tabs still divide cells. */
    public void pastePlain(String text) {
        if (text.contains("\t") && pasteCells(text)) {
            return;
        }
        if (takesOnlyText()) {
            engine.edit(Gesture.PASTE, transaction -> Typing.insert(transaction, text));
        } else {
            read(text.length() > Clip.LARGE, (monitor, losses) -> service.fromText(text, tools, monitor), true, false);
        }
    }

    public void pasteMarkdown(String markdown) {
        read(
                markdown.length() > Clip.LARGE,
                (monitor, losses) -> service.fromMarkdown(
                        markdown,
                        tools,
                        monitor,
                        (message, line) -> losses.accept(LABELS.get("paste.line", line, message))),
                false,
                true);
    }

    private boolean takesOnlyText() {
        return engine.state()
                .text()
                .map(TextSelection::from)
                .filter(at -> {
                    BlockContent content = engine.content(at.block());
                    return !content.fields().get(at.field()).format().takesMarks()
                            || content.ask(tool -> tool.pasteConfig().optsOut(), false);
                })
                .isPresent();
    }

    private static boolean isAddress(String text) {
        return Addresses.isWeb(text) && text.chars().noneMatch(Character::isWhitespace);
    }

    private boolean linkSelection(String text) {
        return isAddress(text) && engine.attempt(Gesture.FORMAT, transaction -> Formatting.link(transaction, text));
    }

    private boolean pastePattern(String text) {
        Selection selection = engine.state().selection();
        Optional<Block> block = tools.isDefault(engine.document().block(selection.firstBlock()))
                ? service.fromPattern(text, tools)
                : Optional.empty();
        block.map(List::of).ifPresent(found -> {
            engine.edit(Gesture.PASTE, transaction -> Inserting.blocks(transaction, found, false));
            adoptAssets(found);
        });
        return block.isPresent();
    }

    private List<Block> blocksOf(Clip clip, IProgressMonitor monitor, Consumer<String> losses) throws IOException {
        if (!clip.blocks().isEmpty()) {
            BlockCleaner cleaner = engine.cleaner();
            return Document.fromJson(clip.blocks()).blocks().stream()
                    .map(block -> cleaner.enter(block.copy()))
                    .toList();
        }
        List<String> lost = new ArrayList<>();
        List<Block> blocks = clip.html().isBlank()
                ? List.of()
                : service.fromClipboard(clip.html(), clip.text(), tools, monitor, lost::add);
        boolean onlyPictures = blocks.stream().allMatch(this::hasAssets)
                || !lost.isEmpty()
                        && blocks.size() == 1
                        && tools.isDefault(blocks.get(0))
                        && isAddressOrBlank(clip.text());
        // Files come with other forms, which we do not want. A file manager adds their names as text, and a browser
        // adds the address of a copied picture as HTML, which gives a placeholder if the picture cannot be fetched.
        if (!clip.files().isEmpty() && (blocks.isEmpty() ? namesFiles(clip) : onlyPictures)) {
            return service.fromFiles(clip.files(), assets, tools, monitor);
        }
        lost.forEach(losses);
        return blocks.isEmpty() ? service.fromText(clip.text(), tools, monitor) : blocks;
    }

    private static boolean isAddressOrBlank(String text) {
        return text.strip().matches("((?i:blob|file|cid):\\S*)?");
    }

    private static boolean namesFiles(Clip clip) {
        return clip.text().isBlank()
                || clip.text().startsWith("file:")
                || clip.text().contains(clip.files().get(0).getFileName().toString());
    }

    private boolean hasAssets(Block block) {
        return !tools.content(block).ask(tool -> tool.assets(block.data()).isEmpty(), true);
    }

    /** @param foreign whether the blocks come from another program, so that their tools have not seen their files yet */
    private void read(boolean slow, Reading reading, boolean plain, boolean foreign) {
        String title = LABELS.get("gesture.paste");
        Consumer<List<Block>> adopt = foreign ? this::adoptAssets : blocks -> {};
        List<String> losses = new ArrayList<>();
        BackgroundWork.Task<List<Block>> task = monitor -> reading.run(monitor, losses::add);
        Consumer<List<Block>> finish = adopt.andThen(blocks -> {
            if (!losses.isEmpty()) {
                background.announce(
                        losses.stream().distinct().limit(SHOWN_LOSSES).collect(Collectors.joining(" "))
                                + (losses.size() > SHOWN_LOSSES ? " \u2026" : ""));
            }
        });
        if (slow) {
            PendingPaste pending = new PendingPaste(engine);
            Consumer<List<Block>> insert = blocks -> pending.insert(blocks, plain);
            background.run(title, task, insert.andThen(finish));
        } else {
            Consumer<List<Block>> insert =
                    blocks -> engine.edit(Gesture.PASTE, transaction -> Inserting.blocks(transaction, blocks, plain));
            background.runNow(title, task, insert.andThen(finish));
        }
    }

    /** Tells the tools of the pasted blocks that have files. One pass finds them, however many they are. */
    private void adoptAssets(List<Block> pasted) {
        Set<String> ids = new Unfolding(tools)
                .ofDocument(pasted).stream()
                        .filter(this::hasAssets)
                        .map(Block::id)
                        .collect(Collectors.toSet());
        List<Block> all = ids.isEmpty() ? List.of() : engine.document().blocks();
        IntStream.range(0, all.size())
                .filter(index -> ids.contains(all.get(index).id()))
                .mapToObj(handles)
                .toList()
                .forEach(handle -> tools.content(handle.block())
                        .ask(
                                tool -> {
                                    tool.adoptAssets(handle);
                                    return true;
                                },
                                false));
    }
}
