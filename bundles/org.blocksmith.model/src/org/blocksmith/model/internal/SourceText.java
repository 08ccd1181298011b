package org.blocksmith.model.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.MemberOffsets.Member;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.jdt.annotation.Nullable;

/** The text that a document was read from, in UTF-8, and the blocks that it gave. It never changes. */
public final class SourceText {
    private final byte[] text;
    private final MemberOffsets root;
    private final JsonObject properties;
    private final List<Block> read;
    private final IdTable ids;
    private final BlockList blocks;
    private final boolean hasNulls;
    /** The end of the last entry. */
    private final int entriesEnd;

    SourceText(MemberOffsets root, EntryScan entries) {
        this.root = root;
        text = root.text();
        Map<String, Json> others = new LinkedHashMap<>();
        for (Member member : root.members()) {
            if (!member.key().equals("blocks")) {
                others.put(member.key(), JsonBuilder.valueAt(text, member.valueStart()));
            }
        }
        properties = JsonObject.of(others);
        read = entries.blocks();
        ids = new IdTable(read);
        blocks = BlockList.of(read);
        hasNulls = entries.entries() > read.size();
        entriesEnd = entries.end();
    }

    /** Takes the bytes over, so the caller must not change them. */
    public static SourceText read(byte[] utf8) throws InputException {
        return DocumentScan.read(utf8);
    }

    /** The text. It must not be changed. */
    public byte[] bytes() {
        return text;
    }

    public JsonObject properties() {
        return properties;
    }

    public BlockList blocks() {
        return blocks;
    }

    private BlockText textOf(int index) {
        return Objects.requireNonNull(read.get(index).text());
    }

    private @Nullable BlockText textWithId(String id) {
        int index = ids.indexOf(id);
        return index < 0 ? null : textOf(index);
    }

    /** For each block, the line on which the block with its id began, or 0. */
    public int[] lines(List<Block> current) {
        int[] lines = new int[read.size()];
        int line = 1;
        int counted = 0;
        for (int index = 0; index < lines.length; index++) {
            line += DocumentScan.lineEnds(text, counted, textOf(index).start());
            counted = textOf(index).start();
            lines[index] = line;
        }
        return current.stream()
                .mapToInt(block -> ids.indexOf(block.id()))
                .map(index -> index < 0 ? 0 : lines[index])
                .toArray();
    }

    /** Writes the text with these blocks. If they are not the ones that were read, it gets the time. */
    public void write(List<Block> current, long time, OutputStream out) throws IOException {
        boolean edited = !current.equals(blocks);
        if (edited || hasNulls) {
            write(current, edited && properties.has("time") ? properties.with("time", time) : properties, out);
        } else {
            out.write(text);
        }
    }

    public void write(List<Block> current, JsonObject newProperties, OutputStream out) throws IOException {
        JsonSplicer splicer = new JsonSplicer(root, out);
        Member blocksMember = root.member("blocks").orElseThrow();
        List<Member> members = root.members();
        splicer.copy(0, members.get(0).start());
        boolean first = true;
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            String key = member.key();
            if (key.equals("blocks") || newProperties.has(key)) {
                splicer.copy(first ? member.start() : members.get(i - 1).end(), member.valueStart());
                first = false;
                if (member == blocksMember) {
                    writeBlocks(splicer, member, current);
                } else if (properties.get(key).equals(newProperties.get(key))) {
                    splicer.copy(member.valueStart(), member.end());
                } else {
                    splicer.print(newProperties.get(key));
                }
            }
        }
        for (String key : newProperties.keys()) {
            if (!properties.has(key)) {
                splicer.append(root, key, newProperties.get(key));
            }
        }
        splicer.copy(members.get(members.size() - 1).end(), text.length);
        splicer.finish();
    }

    private void writeBlocks(JsonSplicer splicer, Member array, List<Block> current) throws IOException {
        if (read.isEmpty() && !hasNulls || current.isEmpty()) {
            splicer.printBlocks(current);
            return;
        }
        int firstStart = JsonScanner.space(text, array.valueStart() + 1);
        splicer.copy(array.valueStart(), firstStart);
        int index = 0;
        for (Block block : current) {
            BlockText own = block.text();
            BlockText old = own != null && own.liesIn(text) ? own : textWithId(block.id());
            if (index > 0) {
                separate(splicer, old, index, array.valueStart() + 1, firstStart);
            }
            if (old == null) {
                splicer.print(block.forOnePass().toJson());
            } else if (old == own) {
                splicer.copy(old.start(), old.end());
            } else {
                splicer.rewrite(
                        old.start(), old.end(), old.parse(), block.forOnePass().toJson());
            }
            index++;
        }
        splicer.copy(entriesEnd, array.end());
    }

    /** Writes the comma and the white space that stood before a block. A new block gets those of the block that had its index. */
    private void separate(JsonSplicer splicer, @Nullable BlockText old, int index, int leadStart, int leadEnd)
            throws IOException {
        BlockText like = old != null || read.isEmpty() ? old : textOf(Math.min(index, read.size() - 1));
        if (like != null && like.previousEnd() != BlockText.NOWHERE) {
            splicer.copy(like.previousEnd(), like.start());
        } else if (like != null && like.end() < entriesEnd) {
            splicer.copy(like.end(), JsonScanner.space(text, JsonScanner.space(text, like.end()) + 1));
        } else {
            splicer.write(",");
            splicer.copy(leadStart, leadEnd);
        }
    }
}
