package org.blocksmith.tools.internal.shared;

import java.util.Set;
import java.util.StringJoiner;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.VisibleText;

/**
 * One field of one version of a document, as decorators are asked about it.
 *
 * @param document the unfolded list of blocks
 * @param index the block's index in that list
 */
public record FieldSnapshot(
        ConfiguredTools tools,
        Document document,
        int index,
        int field,
        RichText text,
        int from,
        int to,
        boolean isReadOnly)
        implements VisibleText {
    private static final int BLOCKS_AROUND = 6;
    private static final int FIELDS_AROUND = 20;
    private static final int CHARACTERS_OF_A_FIELD = 300;

    @Override
    public Block block() {
        return document.block(index);
    }

    @Override
    public boolean isCode(Set<Mark> marks) {
        return tools.isCode(marks);
    }

    @Override
    public String sourceLanguage() {
        return tools.content(block()).sourceLanguage();
    }

    @Override
    public String documentLanguage() {
        return DocumentLanguage.of(document);
    }

    @Override
    public String surroundings() {
        StringJoiner around = new StringJoiner("\n");
        for (int other = Math.max(0, index - BLOCKS_AROUND);
                other < Math.min(document.size(), index + BLOCKS_AROUND + 1);
                other++) {
            BlockContent content = tools.content(document.block(other));
            content.fields().stream()
                    .skip(other == index ? Math.max(0, field - FIELDS_AROUND / 2) : 0)
                    .limit(other == index ? FIELDS_AROUND : 2)
                    .filter(each -> each.format().takesMarks())
                    .map(each -> each.read(content.data()).text())
                    .forEach(plain -> around.add(plain.substring(0, Math.min(plain.length(), CHARACTERS_OF_A_FIELD))));
        }
        return around.toString();
    }
}
