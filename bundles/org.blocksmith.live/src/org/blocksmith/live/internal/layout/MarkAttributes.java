package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;

/**
 * Translates between the marks of a text and the attributes of a {@code Y.Text}. An attribute is named after the mark's tag and class, so
 * that two people can give a word different marks at once. Its value has the mark's own attributes, or is {@code true}.
 */
public final class MarkAttributes {
    private static final Pattern NAME = Pattern.compile("[a-zA-Z][\\w:.-]*");
    private static final String LINK = "a";

    /** Attributes have no order. A link is put outermost, and the other marks follow by their names. */
    private static final Comparator<String> OUTERMOST_FIRST =
            Comparator.comparing((String name) -> !name.equals(LINK)).thenComparing(Comparator.naturalOrder());

    private MarkAttributes() {}

    public static List<Run> toRuns(RichText text) {
        return text.runs().stream()
                .map(run -> Run.of(wellFormed(run.text()), attributes(run.marks())))
                .toList();
    }

    /** Half a surrogate pair cannot travel as UTF-8. */
    private static String wellFormed(String text) {
        return text.chars().noneMatch(c -> Character.isSurrogate((char) c))
                ? text
                : text.codePoints()
                        .map(c -> Character.getType(c) == Character.SURROGATE ? 0xfffd : c)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString();
    }

    private static JsonObject attributes(Set<Mark> marks) {
        JsonObject attributes = JsonObject.EMPTY;
        for (Mark mark : marks) {
            String kind = mark.attribute("class");
            String name = kind.isEmpty() || mark.tag().equals(LINK) ? mark.tag() : mark.tag() + " " + kind;
            while (attributes.has(name)) {
                name += " +";
            }
            JsonObject value = JsonObject.EMPTY;
            for (Map.Entry<String, String> attribute : mark.attributes().entrySet()) {
                value = value.with(attribute.getKey(), attribute.getValue());
            }
            attributes = attributes.with(name, value.isEmpty() ? JsonBoolean.of(true) : value);
        }
        return attributes;
    }

    /** What must be set, or removed with null, to make the first attributes the second. */
    public static JsonObject difference(JsonObject old, JsonObject wanted) {
        JsonObject changed = JsonObject.EMPTY;
        for (JsonObject side : List.of(old, wanted)) {
            for (String name : side.keys()) {
                changed = old.get(name).equals(wanted.get(name)) ? changed : changed.with(name, wanted.get(name));
            }
        }
        return changed;
    }

    /** The text of the runs, in a field of this format. It has as many characters as they have. */
    public static RichText toText(List<Run> runs, Field.Format format) {
        List<RichText.Run> read = new ArrayList<>();
        for (Run run : runs) {
            String text = run.text().replace('\r', '\n');
            read.add(new RichText.Run(
                    format == Field.Format.PLAIN ? text : text.replace('\0', '\ufffd'),
                    format.takesMarks() ? marks(run.attributes()) : Set.of()));
        }
        return RichText.of(read);
    }

    private static Set<Mark> marks(JsonObject attributes) {
        if (attributes.isEmpty()) {
            return Set.of();
        }
        Set<Mark> marks = new LinkedHashSet<>();
        attributes.keys().stream()
                .sorted(OUTERMOST_FIRST)
                .forEach(name -> marks.addAll(mark(name.split(" ", 2)[0], attributes.object(name))));
        return marks;
    }

    /** The mark is written as HTML and read again, which leaves out what could run script, as it does in a file. */
    private static Set<Mark> mark(String tag, JsonObject value) {
        if (!NAME.matcher(tag).matches()) {
            return Set.of();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        value.keys().stream()
                .filter(name -> name.startsWith("#") || NAME.matcher(name).matches())
                .forEach(name -> attributes.put(name, value.text(name)));
        Mark mark = new Mark(tag, attributes);
        return RichText.fromHtml(RichText.of(mark.isAtom() ? RichText.OBJECT : "x", Set.of(mark))
                        .toHtml())
                .marksAt(0);
    }
}
