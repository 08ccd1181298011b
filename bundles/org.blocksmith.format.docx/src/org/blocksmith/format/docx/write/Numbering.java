package org.blocksmith.format.docx.write;

import java.util.function.IntFunction;
import org.blocksmith.format.docx.Counter;

/** The definitions of lists. All bulleted lists share one, and so do checklists; each numbered list has its own count. */
final class Numbering {
    static final int BULLETS = 1;

    /** A list without a marker, whose items begin with a check box. */
    static final int CHECKLIST = 2;

    static final int LEVELS = 9;

    /** The twips by which each level is indented. */
    static final int STEP = 425;

    private static final int FIRST_COUNTER = 3;

    private final StringBuilder counts = new StringBuilder();
    private int lastId = CHECKLIST;

    static int indent(int level) {
        return (level + 1) * STEP;
    }

    /** The id of a new count that begins at this level with this number. */
    int begin(Counter counter, int level, int start) {
        counts.append(instance(
                ++lastId,
                FIRST_COUNTER + counter.ordinal(),
                "<w:lvlOverride w:ilvl=\"" + level + "\"><w:startOverride w:val=\"" + start + "\"/></w:lvlOverride>"));
        return lastId;
    }

    String toXml() {
        StringBuilder xml = new StringBuilder();
        xml.append(definition(BULLETS, level -> marker("bullet", "tab", Character.toString("•◦▪".charAt(level % 3)))));
        xml.append(definition(CHECKLIST, level -> marker("bullet", "nothing", "\u200b")));
        for (Counter counter : Counter.values()) {
            xml.append(definition(
                    FIRST_COUNTER + counter.ordinal(),
                    level -> marker(counter.wordName(), "tab", "%" + (level + 1) + ".")));
        }
        return xml + instance(BULLETS, BULLETS, "") + instance(CHECKLIST, CHECKLIST, "") + counts;
    }

    private static String marker(String format, String suffix, String text) {
        return "<w:numFmt w:val=\"" + format + "\"/><w:suff w:val=\"" + suffix + "\"/><w:lvlText w:val=\"" + text
                + "\"/>";
    }

    private static String definition(int id, IntFunction<String> marker) {
        StringBuilder xml = new StringBuilder("<w:abstractNum w:abstractNumId=\"" + id + "\"><w:nsid w:val=\"0B10C00"
                + id + "\"/><w:multiLevelType w:val=\"multilevel\"/>");
        for (int level = 0; level < LEVELS; level++) {
            xml.append("<w:lvl w:ilvl=\"" + level + "\"><w:start w:val=\"1\"/>" + marker.apply(level)
                    + "<w:lvlJc w:val=\"left\"/><w:pPr><w:ind w:left=\"" + indent(level) + "\" w:hanging=\"" + STEP
                    + "\"/></w:pPr></w:lvl>");
        }
        return xml + "</w:abstractNum>";
    }

    private static String instance(int id, int definition, String override) {
        return "<w:num w:numId=\"" + id + "\"><w:abstractNumId w:val=\"" + definition + "\"/>" + override + "</w:num>";
    }
}
