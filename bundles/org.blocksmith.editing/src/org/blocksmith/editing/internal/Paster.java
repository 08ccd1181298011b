package org.blocksmith.editing.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.commands.Inserting;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.Typing;
import org.blocksmith.export.Export;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.Services;
import org.blocksmith.tools.internal.Toolkit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Chooses the best form of a clip, has the services turn it into blocks, and puts them in as one undo step. */
public final class Paster {
    private static final Labels LABELS = Labels.of(Paster.class);
    /** A clip of more characters than this is read in the background. */
    private static final int LARGE = 500_000;

    private final Engine engine;
    private final Toolkit tools;
    private final Paste service = Services.get(Paste.class);

    public Paster(Engine engine) {
        this.engine = engine;
        tools = engine.tools();
    }

    /**
     * Passes on the selection in our own format, as HTML and as text. A large one is passed on twice: at once in our own
     * format alone, and whole when the rest has been written in the background.
     */
    public void copy(Consumer<Clip> done) {
        List<Block> blocks = Ranges.copy(engine.probe());
        if (blocks.isEmpty()) {
            return;
        }
        String own = JsonObject.of(
                        "blocks",
                        JsonArray.of(blocks.stream().map(Block::toJson).toList()))
                .toJson();
        Optional<String> line = engine.state()
                .text()
                .filter(range -> range.anchor().sameField(range.head()))
                .map(range -> engine.selection().text().text().replace(RichText.OBJECT, ""));
        Function<IProgressMonitor, Clip> whole = monitor -> {
            Export export = Services.get(Export.class);
            Document document = Document.of(blocks);
            String text = line.orElseGet(() -> export.write(document, Export.Format.TEXT, tools, monitor)
                    .text()
                    .stripTrailing());
            return new Clip(
                    own,
                    export.write(document, Export.Format.HTML_FRAGMENT, tools, monitor)
                            .text(),
                    text,
                    List.of());
        };
        if (own.length() > LARGE) {
            done.accept(new Clip(own, "", "", List.of()));
            engine.run(LABELS.get("copying"), whole::apply, done);
        } else {
            done.accept(whole.apply(new NullProgressMonitor()));
        }
    }

    public void paste(Clip clip) {
        if (engine.isReadOnly() || clip.isEmpty()) {
            return;
        }
        boolean onlyText =
                clip.blocks().isEmpty() && clip.html().isEmpty() && clip.files().isEmpty();
        if (!clip.text().isEmpty() && takesOnlyText()) {
            pastePlain(clip.text());
        } else if (!clip.files().isEmpty()
                || !linkSelection(clip.text().strip()) && !(clip.blocks().isEmpty() && pastePattern(clip.text()))) {
            boolean slow = !clip.files().isEmpty()
                    || clip.blocks().length()
                                    + clip.html().length()
                                    + clip.text().length()
                            > LARGE;
            read(slow, monitor -> blocksOf(clip, monitor), onlyText);
        }
    }

    /** Pastes text as it stands: it makes no link and matches no pattern. */
    public void pastePlain(String text) {
        if (takesOnlyText()) {
            engine.edit(Gesture.PASTE, transaction -> Typing.insert(transaction, text));
        } else {
            read(text.length() > LARGE, monitor -> service.fromText(text, tools, monitor), true);
        }
    }

    public void pasteMarkdown(String markdown) {
        read(markdown.length() > LARGE, monitor -> service.fromMarkdown(markdown, tools, monitor), false);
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

    private boolean linkSelection(String text) {
        return Addresses.isWeb(text)
                && text.chars().noneMatch(Character::isWhitespace)
                && engine.attempt(Gesture.FORMAT, transaction -> Formatting.link(transaction, text));
    }

    private boolean pastePattern(String text) {
        Selection selection = engine.state().selection();
        Optional<Block> block = tools.isDefault(engine.document().block(selection.firstBlock()))
                ? service.fromPattern(text, tools)
                : Optional.empty();
        block.ifPresent(found ->
                engine.edit(Gesture.PASTE, transaction -> Inserting.blocks(transaction, List.of(found), false)));
        return block.isPresent();
    }

    private List<Block> blocksOf(Clip clip, IProgressMonitor monitor) throws IOException {
        if (!clip.blocks().isEmpty()) {
            BlockCleaner cleaner = new BlockCleaner(tools);
            return Document.fromJson(clip.blocks()).blocks().stream()
                    .map(block -> cleaner.enter(block.copy()))
                    .toList();
        }
        List<Block> blocks =
                clip.html().isBlank() ? List.of() : service.fromClipboard(clip.html(), clip.text(), tools, monitor);
        boolean onlyPictures = blocks.stream()
                .allMatch(block -> !tools.content(block)
                        .ask(tool -> tool.assets(block.data()).isEmpty(), true));
        // File managers offer the files' names as text, and browsers a copied picture's address as HTML.
        if (!clip.files().isEmpty() && (blocks.isEmpty() ? namesFiles(clip) : onlyPictures)) {
            return service.fromFiles(clip.files(), engine.assets(), tools, monitor);
        }
        return blocks.isEmpty() ? service.fromText(clip.text(), tools, monitor) : blocks;
    }

    private static boolean namesFiles(Clip clip) {
        return clip.text().isBlank()
                || clip.text().startsWith("file:")
                || clip.text().contains(clip.files().get(0).getFileName().toString());
    }

    private void read(boolean slow, Engine.Task<List<Block>> task, boolean plain) {
        Consumer<List<Block>> insert =
                blocks -> engine.edit(Gesture.PASTE, transaction -> Inserting.blocks(transaction, blocks, plain));
        if (slow) {
            Bookmark place = new Bookmark(engine);
            engine.run(LABELS.get("gesture.paste"), task, blocks -> {
                engine.select(place.selection());
                insert.accept(blocks);
            });
            return;
        }
        try {
            insert.accept(task.run(new NullProgressMonitor()));
        } catch (IOException e) {
            engine.notifier().error(LABELS.get("gesture.paste") + ": " + InputException.cause(e));
        }
    }

    /** Where a slow paste was asked for. If the user has edited since, it goes in without replacing anything. */
    private static final class Bookmark {
        private final Engine engine;
        private final State asked;
        private final BlockApi block;

        Bookmark(Engine engine) {
            this.engine = engine;
            asked = engine.state();
            block = engine.blocks().current();
        }

        Selection selection() {
            if (engine.document() == asked.document()) {
                return asked.selection();
            }
            int index = block.index() < 0 ? engine.state().selection().currentBlock() : block.index();
            if (!engine.content(index).hasText()) {
                engine.edit(Gesture.INSERT, transaction -> transaction.insertDefault(index + 1, RichText.EMPTY));
                return engine.state().selection();
            }
            return TextSelection.caret(asked.text()
                    .map(text -> text.head().inBlock(index))
                    .orElse(engine.content(index).end(index)));
        }
    }
}
