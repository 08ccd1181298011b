package org.blocksmith.editing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.Toolkit;

/** Collects the steps of one gesture. Nothing reaches the editor until all of it has run without failing. */
public final class Transaction {
    private final Toolkit tools;
    private final List<Step> steps = new ArrayList<>();
    private Document document;
    private Selection selection;
    private Optional<Set<Mark>> pendingMarks;

    public Transaction(Toolkit tools, State state) {
        this.tools = tools;
        document = state.document();
        selection = state.selection();
        pendingMarks = state.pendingMarks();
    }

    public Toolkit tools() {
        return tools;
    }

    public Document document() {
        return document;
    }

    public Selection selection() {
        return selection;
    }

    public Optional<Set<Mark>> pendingMarks() {
        return pendingMarks;
    }

    public List<Step> steps() {
        return steps;
    }

    public BlockContent content(int index) {
        return tools.content(document.block(index));
    }

    /** The text of the field that the position lies in. */
    public RichText text(Position position) {
        return content(position.block()).text(position.field());
    }

    /** Applies the step. The selection follows its blocks. */
    public void apply(Step step) {
        document = step.apply(document);
        steps.add(step);
        if (selection instanceof TextSelection text) {
            select(new TextSelection(map(text.anchor(), step), map(text.head(), step)));
        } else if (selection instanceof BlockSelection blocks) {
            select(new BlockSelection(
                    map(Position.startOf(blocks.anchor()), step).block(),
                    map(Position.startOf(blocks.head()), step).block()));
        }
    }

    private static Position map(Position position, Step step) {
        int block = step.map(position.block());
        return block < 0 && step instanceof Step.Replace replace
                ? Position.startOf(replace.index())
                : position.inBlock(block);
    }

    public void replace(int index, int count, List<Block> blocks) {
        List<Block> removed = document.blocks().subList(index, index + count);
        if (!removed.equals(blocks)) {
            apply(new Step.Replace(index, removed, blocks));
        }
    }

    public void set(int index, Block block) {
        replace(index, 1, List.of(block));
    }

    public void insert(int index, Block block) {
        replace(index, 0, List.of(block));
    }

    public void remove(int index) {
        replace(index, 1, List.of());
    }

    /** Replaces the text of the field that the position lies in. */
    public void setText(Position position, RichText text) {
        if (!text.equals(text(position))) {
            set(position.block(), content(position.block()).withText(position.field(), text));
        }
    }

    /** Inserts a default block, and puts the caret at its start. */
    public void insertDefault(int index, RichText text) {
        insert(index, tools.createDefault(text));
        caret(Position.startOf(index));
    }

    public void select(Selection newSelection) {
        selection = newSelection;
        pendingMarks = Optional.empty();
    }

    /** A field or offset past the end means the end, and a block without text is selected whole. */
    public void caret(Position position) {
        select(TextSelection.caret(position));
    }

    public void caretAtEnd(int block) {
        caret(clamp(new Position(block, Integer.MAX_VALUE, 0)));
    }

    public void setPendingMarks(Set<Mark> marks) {
        pendingMarks = Optional.of(marks);
    }

    /** The state so far, made valid: the document has a block, and the selection lies within it. */
    public State state() {
        if (document.size() == 0) {
            insertDefault(0, RichText.EMPTY);
        }
        if (selection instanceof TextSelection text) {
            Position anchor = clamp(text.anchor());
            Position head = text.isCaret() ? anchor : clamp(text.head());
            boolean inText =
                    content(anchor.block()).hasText() && content(head.block()).hasText();
            selection = inText ? new TextSelection(anchor, head) : new BlockSelection(anchor.block(), head.block());
        } else if (selection instanceof BlockSelection blocks) {
            selection = new BlockSelection(clamp(blocks.anchor()), clamp(blocks.head()));
        }
        return new State(document, selection, pendingMarks);
    }

    private int clamp(int block) {
        return Math.max(0, Math.min(block, document.size() - 1));
    }

    private Position clamp(Position position) {
        int block = clamp(position.block());
        BlockContent content = content(block);
        if (!content.hasText()) {
            return Position.startOf(block);
        }
        if (position.block() > block || position.field() > content.lastField()) {
            return content.end(block);
        }
        int field = Math.max(0, position.field());
        String text = content.text(field).text();
        int offset = Math.max(0, Math.min(position.offset(), text.length()));
        boolean inPair = offset > 0 && text.codePointAt(offset - 1) > Character.MAX_VALUE;
        return new Position(block, field, inPair ? offset - 1 : offset);
    }
}
