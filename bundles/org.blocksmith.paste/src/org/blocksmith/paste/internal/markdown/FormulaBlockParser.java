package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Block;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads a {@link FormulaBlock}. It ends at the first line that ends with {@code $$}, and cannot have a blank line. */
@NonNullByDefault({})
final class FormulaBlockParser extends AbstractBlockParser {
    private static final String FENCE = "$$";
    private static final int CODE_INDENT = 4;

    private final FormulaBlock block = new FormulaBlock();
    private final List<SourceLine> lines = new ArrayList<>();
    private final int indent;
    private boolean closed;

    private FormulaBlockParser(int indent) {
        this.indent = indent;
    }

    static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence content = state.getLine().getContent();
        int first = state.getNextNonSpaceIndex();
        if (state.getIndent() >= CODE_INDENT || first >= content.length() || content.charAt(first) != '$') {
            return BlockStart.none();
        }
        String line = content.subSequence(first, content.length()).toString().stripTrailing();
        int second = line.indexOf(FENCE, FENCE.length());
        boolean isWhole = second > FENCE.length() && second == line.length() - FENCE.length();
        boolean interrupts = state.getActiveBlockParser().getBlock() instanceof Paragraph;
        return line.startsWith(FENCE) && (interrupts ? line.equals(FENCE) : second < 0 || isWhole)
                ? BlockStart.of(new FormulaBlockParser(state.getIndent())).atIndex(first)
                : BlockStart.none();
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return closed || state.isBlank()
                ? BlockContinue.none()
                : BlockContinue.atIndex(Math.min(state.getNextNonSpaceIndex(), state.getIndex() + indent));
    }

    @Override
    public void addLine(SourceLine line) {
        String text = line.getContent().toString().strip();
        closed = text.endsWith(FENCE) && (!lines.isEmpty() || text.length() > 2 * FENCE.length());
        lines.add(line);
    }

    @Override
    public void parseInlines(InlineParser parser) {
        if (closed) {
            String all = SourceLines.of(lines).getContent().strip();
            block.setLatex(
                    all.substring(FENCE.length(), all.length() - FENCE.length()).strip());
        } else {
            Paragraph paragraph = new Paragraph();
            parser.parse(SourceLines.of(lines), paragraph);
            block.appendChild(paragraph);
        }
    }
}
