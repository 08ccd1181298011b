package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/**
 * Reads a quotation or one of GitHub's alerts. One that has only paragraphs is one block, with an empty line between
 * them. Any other becomes its blocks, each with the depth of its quotation.
 */
final class QuoteReader {
    private static final Pattern ALERT = Pattern.compile("(?i)\\[!(note|tip|important|warning|caution)]\\s*");
    private static final String DASH = "\u2014 ";

    private final MarkdownBlocks reader;
    private final BlockSequence sequence;
    private final String source;

    QuoteReader(MarkdownBlocks reader, BlockSequence sequence, String source) {
        this.reader = reader;
        this.sequence = sequence;
        this.source = source;
    }

    /** @param afterQuote whether another quotation comes right before it */
    void read(BlockQuote quote, Nesting place, boolean afterQuote) {
        List<Node> blocks = MarkdownBlocks.shown(MarkdownSyntax.children(quote));
        Nesting inside = new Nesting(place.items(), place.quotes() + 1);
        Optional<String> kind = blocks.isEmpty() ? Optional.empty() : takeAlertSign(blocks.get(0));
        if (kind.isPresent()) {
            blocks.removeIf(block -> block instanceof Paragraph && block.getFirstChild() == null);
            alert(kind.get(), blocks, place);
        } else if (blocks.stream().allMatch(MarkdownBlocks::isProse)) {
            quote(blocks.stream().map(reader::text).collect(Collectors.toCollection(ArrayList::new)), place);
            return;
        } else if (afterQuote) {
            sequence.note(JsonObject.EMPTY.with(MarkdownTune.NEW_QUOTE, inside.quotes()));
        }
        reader.read(Optional.empty(), blocks, inside);
    }

    private void quote(List<RichText> paragraphs, Nesting place) {
        BlockDraft draft = new BlockDraft(Trees.element("blockquote"));
        int last = paragraphs.size() - 1;
        Optional<RichText> caption = last > 0 && paragraphs.get(last).text().startsWith(DASH)
                ? Optional.of(paragraphs.remove(last).slice(DASH.length()))
                : Optional.empty();
        draft.put(Trees.element("p").appendTo(draft.element()), RichText.join("\n\n", paragraphs));
        caption.ifPresent(text -> draft.put(Trees.element("footer").appendTo(draft.element()), text));
        sequence.add(draft, place);
    }

    /** Takes a first line such as {@code [!NOTE]} out of the paragraph. One with escaped brackets is text. */
    private Optional<String> takeAlertSign(Node first) {
        Node sign = first.getFirstChild();
        Matcher kind = ALERT.matcher(first instanceof Paragraph && sign instanceof Text text ? text.getLiteral() : "");
        if (!kind.matches()
                || !ALERT.matcher(MarkdownSyntax.sourceOf(first, source).strip())
                        .lookingAt()) {
            return Optional.empty();
        }
        Node next = sign.getNext();
        if (next != null && !(next instanceof SoftLineBreak || next instanceof HardLineBreak)) {
            return Optional.empty();
        }
        Optional.ofNullable(next).ifPresent(Node::unlink);
        sign.unlink();
        String word = String.valueOf(kind.group(1));
        return Optional.of(word.substring(0, 1).toUpperCase(Locale.ROOT)
                + word.substring(1).toLowerCase(Locale.ROOT));
    }

    /**
     * The kind is the title. A warning with another title has that as a bold paragraph before its message. The
     * paragraphs of the message are taken out of the list, and the rest is left in it.
     */
    private void alert(String kind, List<Node> blocks, Nesting place) {
        boolean hasTitle = kind.equals("Warning")
                && blocks.size() > 1
                && blocks.get(0) instanceof Paragraph first
                && first.getFirstChild() instanceof StrongEmphasis
                && first.getFirstChild() == first.getLastChild();
        RichText title = hasTitle ? reader.text(blocks.remove(0).getFirstChild()) : RichText.of(kind);
        List<Node> message = blocks.subList(
                0, (int) blocks.stream().takeWhile(MarkdownBlocks::isProse).count());
        BlockDraft draft = new BlockDraft(Trees.element("aside").addClass("warning"));
        draft.put(Trees.element("header").appendTo(draft.element()), title);
        draft.put(
                Trees.element("p").appendTo(draft.element()),
                RichText.join("\n\n", message.stream().map(reader::text).toList()));
        message.clear();
        if (!blocks.isEmpty()) {
            sequence.note(JsonObject.EMPTY.with(MarkdownTune.HOLDS_MORE, true));
        }
        sequence.add(draft, place);
    }
}
