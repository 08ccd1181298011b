package org.blocksmith.core.internal.comments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.tools.Ink;

/** Gives each author on a page a colour, in the order in which they are first shown. So the first six all differ. */
final class AuthorInks {
    private static final List<Ink> INKS = List.of(
            new Ink(0x2f6fd0, 0x86b4f7),
            new Ink(0x1f8564, 0x6fcfae),
            new Ink(0xb0532c, 0xf0a580),
            new Ink(0x8450c4, 0xc3a3f0),
            new Ink(0xb83d77, 0xf096c0),
            new Ink(0x7c7118, 0xcfc468));

    private final Map<String, Ink> given = new HashMap<>();

    Ink of(String author) {
        return given.computeIfAbsent(author, name -> INKS.get(given.size() % INKS.size()));
    }
}
