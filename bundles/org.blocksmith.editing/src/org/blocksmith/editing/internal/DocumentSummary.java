package org.blocksmith.editing.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** What is worth knowing about a whole document: its size, its headings and its invalid blocks. */
public final class DocumentSummary {
    public static final DocumentSummary EMPTY = new DocumentSummary();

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

    private final Map<Block, Facts> facts = new IdentityHashMap<>();
    private final List<Entry> headings = new ArrayList<>();
    private final List<Entry> problems = new ArrayList<>();
    private long words;
    private long characters;

    private DocumentSummary() {}

    /** The summary of a later version. Only blocks that changed since this one are read. Safe on any thread. */
    public DocumentSummary update(BlockTree tree, ConfiguredTools tools, IProgressMonitor monitor) {
        Document document = tree.document();
        StoredList stored = new StoredList(tree, tools, BlockTree.TOP);
        DocumentSummary next = new DocumentSummary();
        for (int index = 0; index < document.size(); index++) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            Block block = document.block(index);
            Facts known = facts.get(block);
            next.add(index, stored, block, known == null ? read(tools.content(block), tools) : known);
        }
        return next;
    }

    private void add(int index, StoredList stored, Block block, Facts known) {
        facts.put(block, known);
        words += known.words();
        characters += known.characters();
        if (!known.valid()) {
            problems.add(new Entry(index, stored.member(index) + 1, block.id(), block.type(), 0, known.title()));
        } else if (known.level() > 0) {
            headings.add(
                    new Entry(index, stored.member(index) + 1, block.id(), block.type(), known.level(), known.title()));
        }
    }

    private static Facts read(BlockContent content, ConfiguredTools tools) {
        int words = 0;
        int characters = 0;
        for (int field = 0; field <= content.lastField(); field++) {
            String text = content.text(field).text();
            words += countWords(text);
            characters += text.chars().allMatch(c -> c < 0x300)
                    ? text.length()
                    : (int) GRAPHEME.matcher(text).results().count();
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

    /** A word is a stretch without spaces that has a letter or digit. Each ideograph counts as one. */
    private static int countWords(String text) {
        int words = 0;
        boolean counted = false;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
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
