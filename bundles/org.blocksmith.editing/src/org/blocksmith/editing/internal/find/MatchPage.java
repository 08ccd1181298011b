package org.blocksmith.editing.internal.find;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.model.Position;

/**
 * Some neighbouring matches, packed into a few bytes each. A search for one letter has tens of millions in a long document, which would
 * not fit into the heap as objects. The bytes count from the first block, so a page moves without being unpacked.
 *
 * @param replacements has one entry if that is the same for all
 */
record MatchPage(int firstBlock, int lastBlock, int count, byte[] packed, List<String> replacements) {
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;
    private static final int MOST_BYTES_FOR_A_MATCH = 20;

    /** Packs at least one match. They must be in reading order. */
    static MatchPage of(List<Search.Match> matches) {
        ByteBuffer out = ByteBuffer.allocate(matches.size() * MOST_BYTES_FOR_A_MATCH);
        Search.Match first = matches.get(0);
        int block = first.from().block();
        boolean sameReplacement = true;
        for (Search.Match match : matches) {
            Position from = match.from();
            write(out, from.block() - block);
            write(out, from.field() * 2 + (match.inAtom() ? 1 : 0));
            write(out, from.offset());
            write(out, match.end() - from.offset());
            block = from.block();
            sameReplacement &= match.replacement().equals(first.replacement());
        }
        return new MatchPage(
                first.from().block(),
                block,
                matches.size(),
                Arrays.copyOf(out.array(), out.position()),
                sameReplacement
                        ? List.of(first.replacement())
                        : matches.stream().map(Search.Match::replacement).toList());
    }

    /** Writes seven bits into each byte, and sets the eighth where more follow. */
    private static void write(ByteBuffer out, int number) {
        int rest = number;
        while (rest >= MORE) {
            out.put((byte) (rest % MORE | MORE));
            rest >>= BITS;
        }
        out.put((byte) rest);
    }

    private static int read(ByteBuffer in) {
        int number = 0;
        for (int shift = 0; ; shift += BITS) {
            int part = in.get();
            number |= (part & MORE - 1) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }

    List<Search.Match> unpack() {
        List<Search.Match> matches = new ArrayList<>(count);
        ByteBuffer in = ByteBuffer.wrap(packed);
        int block = firstBlock;
        for (int i = 0; i < count; i++) {
            block += read(in);
            int field = read(in);
            int offset = read(in);
            matches.add(new Search.Match(
                    new Position(block, field / 2, offset),
                    offset + read(in),
                    replacements.get(replacements.size() == 1 ? 0 : i),
                    field % 2 == 1));
        }
        return matches;
    }

    MatchPage movedBy(int blocks) {
        return blocks == 0 ? this : new MatchPage(firstBlock + blocks, lastBlock + blocks, count, packed, replacements);
    }
}
