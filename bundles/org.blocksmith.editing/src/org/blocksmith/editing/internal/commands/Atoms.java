package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Inserts atoms, and finds the one that the selection means. */
public final class Atoms {
    private Atoms() {}

    /** The tools for atoms that can be inserted at the selection. */
    public static List<ConfiguredTool<InlineTool>> offered(Transaction transaction) {
        return transaction.selection() instanceof TextSelection text
                        && transaction
                                .content(text.to().block())
                                .fields()
                                .get(text.to().field())
                                .format()
                                .takesMarks()
                ? transaction
                        .tools()
                        .inlineTools(
                                transaction.document().block(text.to().block()).type())
                        .stream()
                        .filter(configured -> configured.contribution().isAtom()
                                && configured.descriptor().icon().isPresent())
                        .toList()
                : List.of();
    }

    /** A new atom of the tool with this source. The result is empty if the tool fails. */
    static Optional<Atom> create(ConfiguredTool<InlineTool> configured, RichText source) {
        return configured.ask(
                tool -> {
                    Atom empty = Atom.of(tool.mark());
                    RichText.ofAtom(empty.mark()); // This throws if the tool's mark is no atom.
                    return Optional.of(((AtomTool) tool)
                            .source()
                            .map(editor ->
                                    editor.write(empty, editor.takesMarks() ? source : RichText.of(source.plainText())))
                            .orElse(empty));
                },
                Optional.<Atom>empty());
    }

    /** Inserts a new atom of the tool, and selects it. Returns false if there is none. */
    public static boolean insertNew(Transaction transaction, ConfiguredTool<InlineTool> configured) {
        if (!(transaction.selection() instanceof TextSelection text)) {
            return false;
        }
        boolean takes = text.anchor().sameField(text.head())
                && configured.ask(tool -> ((AtomTool) tool).takesSelection(), false);
        Optional<Atom> atom = create(configured, takes ? SelectedSpan.text(transaction) : RichText.EMPTY);
        atom.ifPresent(made -> {
            if (!takes) {
                transaction.caret(text.to());
            }
            insert(transaction, made);
            transaction
                    .state()
                    .text()
                    .map(TextSelection::head)
                    .ifPresent(end -> transaction.select(new TextSelection(end.at(end.offset() - 1), end)));
        });
        return atom.isPresent();
    }

    /** Puts the atom in the place of the selection. */
    static void insert(Transaction transaction, Atom atom) {
        if (!atom.mark().attribute(BlockAtoms.TUNE).isEmpty()) {
            transaction.bringAtoms(List.of(atom));
        }
        Typing.insertAmongMarks(transaction, RichText.ofAtom(atom.mark()));
    }

    /** Takes away the slash that has opened the toolbox. */
    public static void clearSlash(Transaction transaction) {
        if (transaction.selection() instanceof TextSelection text
                && transaction.text(text.head()).text().equals("/")) {
            transaction.replaceText(text.head().at(0), 1, RichText.EMPTY);
        }
    }

    /** The atom whose character is at the position. */
    public static Optional<Atom> at(Transaction transaction, Position at) {
        BlockContent content = transaction.content(at.block());
        return at.field() > content.lastField() ? Optional.empty() : BlockAtoms.at(content, at.field(), at.offset());
    }

    /** The position of the atom that is all of the selection. */
    public static Optional<Position> selected(Transaction transaction) {
        return transaction.selection() instanceof TextSelection text
                        && text.to().equals(text.from().at(text.from().offset() + 1))
                ? Optional.of(text.from())
                        .filter(from ->
                                transaction.text(from).atomAt(from.offset()).isPresent())
                : Optional.empty();
    }

    /** The position of the atom that is selected, or else of one that stands before or after the caret. */
    public static Optional<Position> near(Transaction transaction) {
        return transaction.selection() instanceof TextSelection text && text.isCaret()
                ? IntStream.of(text.head().offset() - 1, text.head().offset())
                        .filter(offset ->
                                transaction.text(text.head()).atomAt(offset).isPresent())
                        .mapToObj(text.head()::at)
                        .findFirst()
                : selected(transaction);
    }

    /** The editable source of the atom at the position. */
    public static Optional<AtomTool.Source> source(Transaction transaction, Position at) {
        return at(transaction, at)
                .flatMap(atom ->
                        transaction.tools().askAtom(atom.mark(), AtomTool::source, Optional.<AtomTool.Source>empty()));
    }

    /** The atoms of stored blocks that have entries. */
    static List<Atom> withEntriesIn(List<Block> blocks, ConfiguredTools tools) {
        return blocks.stream()
                .filter(BlockAtoms::mayHaveEntries)
                .flatMap(block -> BlockAtoms.withEntries(tools.content(block)).stream())
                .map(BlockAtoms.Placed::atom)
                .toList();
    }
}
