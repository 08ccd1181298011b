package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.blocksmith.export.internal.MarkdownSettings;
import org.blocksmith.export.internal.MarkdownStyle;
import org.blocksmith.export.internal.NoteLabels;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.paste.internal.markdown.FrontMatter;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;

/** One save of a {@link MarkdownFile}. It copies the passages that were not edited, and patches the others. */
final class MarkdownSave {
    private final MarkdownFile file;
    private final List<Passage> passages;
    private final List<Block> blocks;
    private final ConfiguredTools tools;
    private final Consumer<Loss> losses;
    private final Respelling respelling;
    private final SavedDefinitions definitions;

    MarkdownSave(
            MarkdownFile file, Document edited, ConfiguredTools tools, Sanitizer sanitizer, Consumer<Loss> losses) {
        this.file = file;
        this.tools = tools;
        this.losses = losses;
        passages = file.passages();
        blocks = withTogglesAsRead(edited);
        respelling = new Respelling(file.definitions(), tools, sanitizer);
        definitions = new SavedDefinitions(file, blocks, tools, respelling, losses);
    }

    /** A writer opens a toggle to work in it, not to have it open for all readers. A new one is saved closed. */
    private List<Block> withTogglesAsRead(Document edited) {
        if (!Unfolding.hasContainers(edited.blocks(), tools)) {
            return List.copyOf(edited.blocks());
        }
        Set<String> open = file.document().blocks().stream()
                .filter(block -> tools.slots(block.type()).isPresent()
                        && tools.content(block).ask(tool -> tool.isOpen(block.data()), false))
                .map(Block::id)
                .collect(Collectors.toSet());
        return edited.blocks().stream()
                .map(block -> tools.slots(block.type()).isEmpty()
                        ? block
                        : block.withData(tools.content(block)
                                .ask(tool -> tool.withOpen(block.data(), open.contains(block.id())), block.data())))
                .toList();
    }

    String text() {
        List<Piece> pieces = new ArrayList<>();
        for (Pairing.Pair pair : Pairing.of(passages, blocks, tools)) {
            Piece piece = piece(pair, pieces.isEmpty());
            if (!piece.text().isBlank()) {
                pieces.add(piece);
            }
        }
        List<Piece> all = definitions.among(pieces);
        String text = new Seams(file, losses).join(all);
        // A rule and an underlined heading that have come to the start must not turn into front matter.
        boolean isMistaken = FrontMatter.of(text).isPresent()
                && FrontMatter.of(all.get(0).text()).isEmpty();
        return isMistaken ? file.lineEnd(0) + text : text;
    }

    private Piece piece(Pairing.Pair pair, boolean atStart) {
        List<Block> now = blocks.subList(pair.from(), pair.to());
        if (pair.isNew()) {
            String lineEnd = file.lineEnd(0);
            String text = edited(pair, file.style(), atStart).replace("\n", lineEnd);
            return new Piece(
                    text,
                    -1,
                    -1,
                    false,
                    () -> otherwise(pair, file.style(), atStart).replace("\n", lineEnd));
        }
        int start = passages.get(pair.first()).start();
        int end = passages.get(pair.last()).end();
        String source = file.text().substring(start, end);
        List<Block> old = passages.subList(pair.first(), pair.last() + 1).stream()
                .flatMap(passage -> passage.blocks().stream())
                .toList();
        Supplier<String> respelled = () -> {
            file.simplifiedIn(start, end).forEach(losses);
            return otherwise(pair, styleOf(source), atStart).replace("\n", file.lineEnd(start));
        };
        boolean mustBeNew = definitions.hasChangedNoteWithin(start, end);
        boolean leftTheStart = start == 0 && !atStart && FrontMatter.of(source).isPresent();
        if (now.equals(old) && definitions.keepLabels(now) && !mustBeNew && !leftTheStart) {
            return new Piece(source, pair.first(), pair.last(), true, respelled);
        }
        MarkdownStyle style = styleOf(source);
        String before = respelling
                .write(old, new MarkdownSettings(style, new NoteLabels(), true, start == 0), loss -> {})
                .body();
        String after = edited(pair, style, atStart);
        String text = Optional.of(source)
                .filter(any -> !mustBeNew)
                .flatMap(any -> respelling.patch(source, before, after, file.lineEnd(start), UnaryOperator.identity()))
                .orElseGet(() -> {
                    file.simplifiedIn(start, end).forEach(losses);
                    return after.replace("\n", file.lineEnd(start));
                });
        return new Piece(text, pair.first(), pair.last(), text.equals(source), respelled);
    }

    private MarkdownStyle styleOf(String source) {
        return SourceStyle.of(MarkdownSyntax.blocksOf(source), source, file.style());
    }

    /** The edited blocks in our spelling. What Markdown cannot hold of them is reported. */
    private String edited(Pairing.Pair pair, MarkdownStyle style, boolean atStart) {
        return respelling
                .write(
                        blocks.subList(pair.from(), pair.to()),
                        new MarkdownSettings(style, definitions.labels(), true, atStart),
                        loss -> losses.accept(new Loss(
                                loss.index() < 0 ? -1 : pair.from() + loss.index(), loss.type(), 0, loss.message())))
                .body();
    }

    /** The same with other markers, for blocks that would otherwise run into a neighbour. */
    private String otherwise(Pairing.Pair pair, MarkdownStyle style, boolean atStart) {
        return respelling
                .write(
                        blocks.subList(pair.from(), pair.to()),
                        new MarkdownSettings(style.withOtherMarkers(), definitions.labels(), true, atStart),
                        loss -> {})
                .body();
    }
}
