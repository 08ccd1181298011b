package org.blocksmith.editing.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.blocksmith.editing.internal.scan.KeptBlocks;
import org.blocksmith.editing.internal.scan.PlainText;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** What is worth knowing about a whole document: its size, its headings and its invalid blocks. */
public final class DocumentSummary {
    public static final DocumentSummary EMPTY = new DocumentSummary(Document.of(List.of()));

    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** What one block adds to the summary. A level of 0 means that it is no heading. */
    private record Facts(int words, int characters, int level, String title, boolean valid) {}

    /**
     * A heading, or an invalid block with its tool's title.
     *
     * @param index in the unfolded tree
     * @param number of the stored block that it is or lies in, from 1
     */
    public record Entry(int index, int number, String id, String type, int level, String title) {}

    /** The unfolded list that was read. */
    private final Document document;

    private List<Entry> headings = new ArrayList<>();
    private List<Entry> problems = new ArrayList<>();
    private long words;
    private long characters;

    private DocumentSummary(Document document) {
        this.document = document;
    }

    /** Reads all blocks. Safe on any thread. */
    public static DocumentSummary of(BlockTree tree, ConfiguredTools tools, IProgressMonitor monitor) {
        return EMPTY.after(List.of(), tree, tools, monitor);
    }

    /**
     * The summary of the version that some steps have made of this one. Only the blocks that they took out or put in are read, so the
     * tools must be the same as before. A list of entries that has not changed stays the same object. Safe on any thread.
     */
    public DocumentSummary after(List<Step> steps, BlockTree tree, ConfiguredTools tools, IProgressMonitor monitor) {
        KeptBlocks kept = KeptBlocks.through(document.size(), steps);
        Pass pass = new Pass(tree, tools, monitor);
        // Counting what has gone is worth it only if more has stayed.
        if (kept.count() > document.size() / 2) {
            pass.keep(this, kept);
        }
        pass.readUpTo(tree.document().size());
        DocumentSummary next = pass.summary;
        next.headings = next.headings.equals(headings) ? headings : next.headings;
        next.problems = next.problems.equals(problems) ? problems : next.problems;
        return next;
    }

    /** Fills a summary from the first block to the last. */
    private static final class Pass {
        final DocumentSummary summary;
        private final ConfiguredTools tools;
        private final IProgressMonitor monitor;
        private final StoredList stored;
        private int next;

        Pass(BlockTree tree, ConfiguredTools tools, IProgressMonitor monitor) {
            this.tools = tools;
            this.monitor = monitor;
            summary = new DocumentSummary(tree.document());
            stored = new StoredList(tree, tools, BlockTree.TOP);
        }

        /** Takes over what is known of the kept blocks, and reads the new ones between them. */
        void keep(DocumentSummary earlier, KeptBlocks kept) {
            summary.words = earlier.words;
            summary.characters = earlier.characters;
            int passed = 0;
            for (KeptBlocks.Run run : kept.runs()) {
                subtract(earlier.document, passed, run.before());
                readUpTo(run.after());
                keep(earlier.headings, run, summary.headings);
                keep(earlier.problems, run, summary.problems);
                passed = run.before() + run.length();
                next += run.length();
            }
            subtract(earlier.document, passed, earlier.document.size());
        }

        private void keep(List<Entry> earlier, KeptBlocks.Run run, List<Entry> into) {
            for (Entry entry : earlier.subList(
                    firstFrom(earlier, run.before()), firstFrom(earlier, run.before() + run.length()))) {
                int index = entry.index() + run.after() - run.before();
                int number = stored.member(index) + 1;
                into.add(
                        index == entry.index() && number == entry.number()
                                ? entry
                                : new Entry(index, number, entry.id(), entry.type(), entry.level(), entry.title()));
            }
        }

        private void subtract(Document earlier, int from, int to) {
            for (int index = from; index < to; index++) {
                Facts gone = read(earlier.block(index));
                summary.words -= gone.words();
                summary.characters -= gone.characters();
            }
        }

        void readUpTo(int end) {
            for (; next < end; next++) {
                Block block = summary.document.block(next);
                Facts facts = read(block);
                summary.words += facts.words();
                summary.characters += facts.characters();
                if (!facts.valid() || facts.level() > 0) {
                    (facts.valid() ? summary.headings : summary.problems)
                            .add(new Entry(
                                    next,
                                    stored.member(next) + 1,
                                    block.id(),
                                    block.type(),
                                    facts.valid() ? facts.level() : 0,
                                    facts.title()));
                }
            }
        }

        private Facts read(Block block) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            return factsOf(tools.readOnce(block.forOnePass()), tools);
        }
    }

    /** The index of the first of the entries that is about this block or a later one. */
    public static int firstFrom(List<Entry> entries, int block) {
        int found = Collections.binarySearch(
                entries, new Entry(block, 0, "", "", 0, ""), Comparator.comparingInt(Entry::index));
        return found >= 0 ? found : -found - 1;
    }

    private static Facts factsOf(BlockContent content, ConfiguredTools tools) {
        int words = 0;
        int characters = 0;
        for (Field field : content.fields()) {
            String text = PlainText.of(field, content.data());
            words += countWords(text);
            characters += countCharacters(text);
        }
        // An empty default block is a blank line, not a mistake.
        boolean valid = content.isValid() || tools.isDefault(content.block()) && content.isEmpty();
        int level = content.hasText() ? content.ask(tool -> tool.headingLevel(content.data()), 0) : 0;
        return new Facts(
                words,
                characters,
                level,
                !valid
                        ? content.title()
                        : level > 0 ? content.text(0).plainText().replace('\n', ' ') : "",
                valid);
    }

    /** A letter with its accents counts as one character, and so does an emoji. Neither occurs below U+0300. */
    private static int countCharacters(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return (int) GRAPHEME.matcher(text).results().count();
            }
        }
        return text.length();
    }

    /** A word is a stretch without spaces that has a letter or digit. Each ideograph counts as one. */
    private static int countWords(String text) {
        int words = 0;
        boolean counted = false;
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c > 0x2e7f && Character.isIdeographic(c)) {
                words++;
                counted = false;
            } else if (Character.isLetterOrDigit(c)) {
                words += counted ? 0 : 1;
                counted = true;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                counted = false;
            }
        }
        return words;
    }

    public long words() {
        return words;
    }

    public long characters() {
        return characters;
    }

    public List<Entry> headings() {
        return headings;
    }

    public List<Entry> problems() {
        return problems;
    }
}
