package org.blocksmith.tools;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The pasted content that a tool claims. Where two tools claim the same, the earlier in the toolbox wins.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class PasteConfig {
    /** Claims nothing. */
    public static final PasteConfig NONE = new PasteConfig(Map.of(), Map.of(), List.of(), false);
    /** Claims nothing, and opts out: whatever is pasted into the tool's fields arrives as plain text at the caret. */
    public static final PasteConfig PLAIN_TEXT = new PasteConfig(Map.of(), Map.of(), List.of(), true);
    /** Patterns are tried on text that is shorter than this. */
    public static final int PATTERN_LIMIT = 450;

    private final Map<String, TagRule> tags;
    private final Map<String, Pattern> patterns;
    private final List<String> files;
    private final boolean optsOut;

    private PasteConfig(Map<String, TagRule> tags, Map<String, Pattern> patterns, List<String> files, boolean optsOut) {
        this.tags = tags;
        this.patterns = patterns;
        this.files = files;
        this.optsOut = optsOut;
    }

    /** Also claims a tag, named in lower case. The tool sees only the attributes that the rule keeps on it. */
    public PasteConfig tag(String name, TagRule rule) {
        return new PasteConfig(plus(tags, name, rule), patterns, files, optsOut);
    }

    /** Also claims tags, without their attributes. */
    public PasteConfig tags(String... names) {
        PasteConfig more = this;
        for (String name : names) {
            more = more.tag(name, TagRule.NO_ATTRIBUTES);
        }
        return more;
    }

    /** Also claims a line that matches as a whole, when it is pasted into a default block. */
    public PasteConfig pattern(String name, Pattern pattern) {
        return new PasteConfig(tags, plus(patterns, name, pattern), files, optsOut);
    }

    /** Also claims files by MIME type ({@code image/png}, {@code image/*}) or by extension ({@code pdf}). */
    public PasteConfig files(String... kinds) {
        return new PasteConfig(
                tags, patterns, Stream.concat(files.stream(), Stream.of(kinds)).toList(), optsOut);
    }

    private static <T> Map<String, T> plus(Map<String, T> map, String key, T value) {
        Map<String, T> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }

    /** The claimed tags, each with the rule for its attributes. */
    public Map<String, TagRule> tagRules() {
        return tags;
    }

    /** The claimed patterns by their names, in the order in which they are tried. */
    public Map<String, Pattern> patterns() {
        return patterns;
    }

    /** The claimed MIME types and extensions. */
    public List<String> fileKinds() {
        return files;
    }

    /** Whether this is {@link #PLAIN_TEXT}. */
    public boolean optsOut() {
        return optsOut;
    }
}
