package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.PatternDeadline;

/** Markdown typing: applies what the tools declare to the text before the caret. */
public final class TypingRules {
    private static final int LONGEST_PREFIX = 40;
    private static final Pattern OTHER_SPACE = Pattern.compile("\\p{Zs}");

    private TypingRules() {}

    /** The new block that a typed prefix of this length stands for. */
    record Start(Block block, int length) {
        /** The item that the prefix starts, with its style named, if the block is a list. */
        Item item(Transaction transaction) {
            BlockContent list = transaction.tools().content(block);
            return ListBlocks.withNamedStyles(list.items(), list.listStyle()).get(0);
        }
    }

    /** Returns true if a rule has begun a block. */
    public static boolean apply(Transaction transaction) {
        if (transaction.selection() instanceof TextSelection selection && selection.isCaret()) {
            Position at = selection.head();
            if (transaction
                    .content(at.block())
                    .fields()
                    .get(at.field())
                    .format()
                    .takesMarks()) {
                if (startBlock(transaction, at)) {
                    return true;
                }
                markText(transaction, at);
            }
        }
        return false;
    }

    /** Offers a single word before the caret to the tool of the block with this id, and returns true if the tool has taken it. */
    static boolean takeOption(Transaction transaction, String blockId) {
        int index = transaction.selection().currentBlock();
        BlockContent content = transaction.content(index);
        if (!content.block().id().equals(blockId)
                || content.lastField() != 0
                || !transaction.selection().equals(TextSelection.caret(content.end(index)))) {
            return false;
        }
        String word = content.text(0).text().strip();
        Optional<JsonObject> data = word.isEmpty() || word.chars().anyMatch(Character::isWhitespace)
                ? Optional.empty()
                : content.ask(
                        tool -> tool.withTypedOption(
                                content.fields().get(0).write(content.data(), RichText.EMPTY), word),
                        Optional.<JsonObject>empty());
        data.ifPresent(taken -> transaction.set(index, content.block().withData(taken)));
        return data.isPresent();
    }

    /** Whether this text at the start of the caret's block would begin another kind of block. */
    static boolean beginsBlock(Transaction transaction, Position at, String typed) {
        return at.field() == 0
                && transaction.tools().isDefault(transaction.document().block(at.block()))
                && start(transaction, transaction.tools().blockTools(), typed).isPresent();
    }

    private static boolean startBlock(Transaction transaction, Position at) {
        if (at.offset() > LONGEST_PREFIX) {
            return false;
        }
        BlockContent content = transaction.content(at.block());
        String typed = content.text(at.field()).text().substring(0, at.offset());
        Optional<Start> start = Optional.empty();
        if (at.field() == 0 && transaction.tools().isDefault(content.block())) {
            start = start(transaction, transaction.tools().blockTools(), typed);
            start.ifPresent(found -> replace(transaction, at, found.block()));
        } else if (!content.listStyle().isEmpty()) {
            start = start(transaction, content.configuredTool().stream().toList(), typed);
            start.ifPresent(found -> restyleItem(transaction, at, found.item(transaction)));
        }
        return start.isPresent();
    }

    /** What the first of these tools that has a rule for the prefix makes of it. */
    static Optional<Start> start(Transaction transaction, List<ConfiguredTool<BlockTool>> tools, String typed) {
        String prefix = withPlainSpaces(typed);
        for (ConfiguredTool<BlockTool> configured :
                tools.stream().filter(transaction.tools()::offers).toList()) {
            for (Contribution.Typing rule : configured.contribution().typing()) {
                Optional<MatchResult> match = configured.guard(
                        "typing", () -> PatternDeadline.match(rule.pattern(), prefix), reason -> Optional.empty());
                if (match.isPresent() && configured.instance().isPresent()) {
                    return Optional.of(new Start(
                            transaction
                                    .tools()
                                    .create(
                                            configured.name(),
                                            fill(rule.data(), match.get()).asObject()),
                            typed.length()));
                }
            }
        }
        return Optional.empty();
    }

    /** Many keyboards type a no-break space while the modifier for "#" is still held, and web pages pad markers with one. */
    static String withPlainSpaces(String text) {
        return OTHER_SPACE.matcher(text).replaceAll(" ");
    }

    /** A marker at the start of an item gives that item its style. The others keep theirs. */
    private static void restyleItem(Transaction transaction, Position at, Item marked) {
        transaction.replaceText(at.at(0), at.offset(), RichText.EMPTY);
        BlockContent list = transaction.content(at.block());
        List<Item> items = list.items();
        items.set(at.field(), items.get(at.field()).withStyle(marked.style()).withChecked(marked.checked()));
        ListBlocks result = new ListBlocks(transaction, list, items);
        transaction.regroup(at.block(), 1, result.blocks());
        transaction.caret(result.startOf(at.block(), at.field()));
        if (marked.style().equals(list.listStyle()) || items.get(at.field()).depth() > 0) {
            return;
        }
        ListSeams.closeGapsAround(
                transaction, at.block(), at.block() + result.blocks().size() - 1);
    }

    private static Json fill(Json data, MatchResult match) {
        if (data instanceof JsonString text && match.groupCount() > 0) {
            return new JsonString(text.value().replace("$1", Objects.requireNonNullElse(match.group(1), "")));
        }
        return data instanceof JsonObject object ? object.map((key, value) -> fill(value, match)) : data;
    }

    private static void replace(Transaction transaction, Position at, Block fresh) {
        RichText rest = transaction.text(at).slice(at.offset());
        Block block =
                transaction.document().block(at.block()).withType(fresh.type()).withData(fresh.data());
        BlockContent content = transaction.tools().content(block);
        Position start = Position.startOf(content.hasText() ? at.block() : at.block() + 1);
        transaction.splice(
                content.hasText()
                        ? List.of(rest.equals(content.text(0)) ? block : content.withText(0, rest))
                        : List.of(block, transaction.tools().createDefault(rest)),
                new TextSelection(at.at(0), at),
                new TextSelection(at.at(0), start));
        transaction.caret(start);
        ListSeams.closeGapsAround(transaction, at.block(), at.block());
    }

    private static void markText(Transaction transaction, Position at) {
        RichText text = transaction.text(at);
        for (ConfiguredTool<InlineTool> configured : transaction
                .tools()
                .inlineTools(transaction.document().block(at.block()).type())) {
            for (String delimiter : configured.contribution().delimiters()) {
                int open = opening(text.text(), at.offset(), delimiter);
                Optional<Mark> mark = open < 0 || transaction.tools().isCode(text.marksAt(open))
                        ? Optional.empty()
                        : configured.ask(tool -> Optional.of(tool.mark()), Optional.<Mark>empty());
                if (mark.filter(Mark::isAtom).isPresent()) {
                    RichText source = text.slice(open + delimiter.length(), at.offset() - delimiter.length());
                    transaction.select(new TextSelection(at.at(open), at));
                    Atoms.insert(transaction, Atoms.create(configured, source).orElseThrow());
                    return;
                }
                if (mark.isPresent()) {
                    RichText inside = text.slice(open + delimiter.length(), at.offset() - delimiter.length());
                    transaction.editFields(List.of(new FieldEdit(
                            at,
                            text.replace(open, at.offset(), inside.editMarks(marks -> marks.add(mark.get()))),
                            List.of(
                                    new FieldEdit.Splice(open, open + delimiter.length(), 0),
                                    new FieldEdit.Splice(at.offset() - delimiter.length(), at.offset(), 0)))));
                    transaction.caret(at.at(open + inside.length()));
                    transaction.setPendingMarks(text.marksAt(open));
                    return;
                }
            }
        }
    }

    /** Where the delimiter opens that the caret has just closed; -1 if it closes none, as in 2*3*4. */
    private static int opening(String text, int caret, String delimiter) {
        int close = caret - delimiter.length();
        if (close < 1 || !text.startsWith(delimiter, close)) {
            return -1;
        }
        int open = text.lastIndexOf(delimiter, close - delimiter.length() - 1);
        if (open < 0) {
            return -1;
        }
        char sign = delimiter.charAt(0);
        String inside = text.substring(open + delimiter.length(), close);
        boolean padded = !inside.equals(inside.strip())
                || inside.charAt(0) == sign
                || inside.charAt(inside.length() - 1) == sign;
        boolean joined =
                open > 0 && (text.charAt(open - 1) == sign || Character.isLetterOrDigit(text.codePointBefore(open)));
        boolean inBackticks =
                text.substring(0, open).chars().filter(c -> c == '`').count() % 2 == 1;
        return padded || joined || inBackticks || AutoLinks.isInAddress(text, open) || inside.contains("\n")
                ? -1
                : open;
    }
}
