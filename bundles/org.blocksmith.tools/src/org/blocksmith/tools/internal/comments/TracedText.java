package org.blocksmith.tools.internal.comments;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text that went through a conversion with tracers in it. A tracer is a number between two characters that Unicode reserves for a
 * program's own use. Tools do not say where they put a piece of text, so an export or an import converts a second time, with tracers
 * around the commented text, and looks where they come out. Only the result without tracers is kept.
 *
 * @param text the text without its tracers
 * @param extents for each number, where its first and its last tracer stood in that text
 */
public record TracedText(String text, Map<Integer, Extent> extents) {
    /** The attribute by which HTML lists the numbers of the threads that are about an element. */
    public static final String ATTRIBUTE = "data-comments";

    private static final Pattern TRACER = Pattern.compile("\ufde8(\\d{1,9})\ufde9");

    /** The offsets at which a stretch begins and ends. */
    public record Extent(int from, int to) {
        public Extent union(Extent other) {
            return new Extent(Math.min(from, other.from), Math.max(to, other.to));
        }
    }

    public static String tracer(int number) {
        return "\ufde8" + number + "\ufde9";
    }

    public static TracedText read(String traced) {
        StringBuilder text = new StringBuilder();
        Map<Integer, Extent> extents = new TreeMap<>();
        int copied = 0;
        for (Matcher tracer = TRACER.matcher(traced); tracer.find(); copied = tracer.end()) {
            text.append(traced, copied, tracer.start());
            extents.merge(Integer.parseInt(tracer.group(1)), new Extent(text.length(), text.length()), Extent::union);
        }
        return new TracedText(text.append(traced, copied, traced.length()).toString(), extents);
    }
}
