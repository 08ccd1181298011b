package org.blocksmith.paste.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Reads a heading that has a no-break space or another wide space after its signs. CommonMark sees a paragraph there, but
 * on many keyboards the key for the sign is still down when the space is typed, and the writer cannot see the difference.
 */
@NonNullByDefault({})
final class SpacedHeadingParser extends AbstractBlockParser {
    private static final Pattern LINE = Pattern.compile("(#{1,6})[\\h&&[^ \\t]]\\h*+(\\H.*)");
    private static final int CODE_INDENT = 4;

    private final Heading heading = new Heading();
    private final String text;

    private SpacedHeadingParser(int level, String text) {
        heading.setLevel(level);
        this.text = text.stripTrailing().replaceFirst("\\h#++$", "");
    }

    static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence content = state.getLine().getContent();
        int first = state.getNextNonSpaceIndex();
        if (first >= content.length() || content.charAt(first) != '#') {
            return BlockStart.none();
        }
        Matcher line = LINE.matcher(content).region(first, content.length());
        return state.getIndent() < CODE_INDENT && line.matches()
                ? BlockStart.of(new SpacedHeadingParser(line.group(1).length(), line.group(2)))
                        .atIndex(content.length())
                : BlockStart.none();
    }

    @Override
    public Block getBlock() {
        return heading;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return BlockContinue.none();
    }

    @Override
    public void parseInlines(InlineParser parser) {
        parser.parse(SourceLines.of(SourceLine.of(text, null)), heading);
    }
}
