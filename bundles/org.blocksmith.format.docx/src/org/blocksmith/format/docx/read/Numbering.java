package org.blocksmith.format.docx.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.Counter;

/**
 * Counts numbered paragraphs as Word does. A paragraph names an instance, which names a definition and may override
 * its levels. All instances of a definition share one count, unless an override starts it again.
 */
final class Numbering {
    private static final int LEVELS = 9;
    private static final int UNUSED = Integer.MIN_VALUE;
    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");

    private final Styles styles;
    private final Map<String, Xml> definitions = new HashMap<>();
    private final Map<String, Xml> instances = new HashMap<>();
    private final Map<Xml, int[]> counts = new HashMap<>();
    private final Set<Xml> usedOverrides = new HashSet<>();

    /**
     * The marker of one paragraph.
     *
     * @param list equal for the paragraphs of one list
     * @param counter empty for a bullet
     * @param label the marker as Word shows it; it is blank for a further paragraph of an item
     * @param isPlain whether HTML can show it in the same way
     * @param indent the {@code ind} element of its level
     */
    record Marker(
            String list, int level, Optional<Counter> counter, int number, String label, boolean isPlain, Xml indent) {}

    Numbering(Input input, String part, Styles styles) {
        this.styles = styles;
        input.read(part, element -> {
            if (element.is("abstractNum")) {
                definitions.put(element.attribute("abstractNumId"), element.keep());
            } else if (element.is("num")) {
                instances.put(element.attribute("numId"), element.keep());
            }
        });
    }

    /** Counts a paragraph, and returns its marker if it has one. */
    Optional<Marker> next(Xml properties, Styles.Style style) {
        Xml own = properties.child("numPr");
        Xml inherited = style.property("pPr", "numPr");
        String id = own.child("numId").or(inherited.child("numId")).value();
        if (id.isEmpty() && inherited.exists()) {
            id = style.chain().stream()
                    .map(each -> each.find("numId").value())
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        Xml instance = instances.getOrDefault(id, Xml.NONE);
        Xml definition = definitionOf(instance);
        if (!definition.exists()) {
            return Optional.empty();
        }
        int level = Math.max(
                0,
                Math.min(
                        LEVELS - 1,
                        own.child("ilvl").or(inherited.child("ilvl")).number("val", levelOf(style, definition))));
        int[] count = advance(instance, definition, level);
        Xml settings = settings(instance, definition, level);
        String format = settings.find("numFmt").value();
        String pattern = settings.child("lvlText").value();
        boolean isBullet = format.equals("bullet") || format.equals("none");
        String label = PLACEHOLDER
                .matcher(pattern.substring(0, Math.min(200, pattern.length())))
                .replaceAll(found -> {
                    int shown = Integer.parseInt(found.group(1)) - 1;
                    String its =
                            settings(instance, definition, shown).find("numFmt").value();
                    Counter counter = settings.child("isLgl").isOn()
                            ? Counter.DECIMAL
                            : Counter.inWord(its).orElse(Counter.DECIMAL);
                    return its.equals("none") ? "" : counter.format(count[shown] == UNUSED ? 1 : count[shown]);
                });
        return Optional.of(new Marker(
                id,
                level,
                isBullet ? Optional.empty() : Counter.inWord(format).or(() -> Optional.of(Counter.DECIMAL)),
                count[level],
                label.replace("\u200b", "").replace("\uf020", "").strip(),
                isBullet
                        ? label.length() < 3
                        : (format.isEmpty() || Counter.inWord(format).isPresent())
                                && pattern.matches("%\\d\\.?|(%\\d\\.)+(%\\d)?"),
                settings.child("pPr").child("ind")));
    }

    /** A definition may only point to a numbering style, which names the instance that has the levels. */
    private Xml definitionOf(Xml instance) {
        Xml definition =
                definitions.getOrDefault(instance.child("abstractNumId").value(), Xml.NONE);
        Xml link = definition.child("numStyleLink");
        if (!link.exists()) {
            return definition;
        }
        Xml linked = instances.getOrDefault(
                styles.get(link.value()).property("pPr", "numPr").child("numId").value(), Xml.NONE);
        return definitions.getOrDefault(linked.child("abstractNumId").value(), definition);
    }

    private static int levelOf(Styles.Style style, Xml definition) {
        String id = style.chain().isEmpty() ? "" : style.chain().get(0).attribute("styleId");
        return definition.children().stream()
                .limit(4 * LEVELS)
                .filter(level -> !id.isEmpty() && level.child("pStyle").value().equals(id))
                .findFirst()
                .orElse(Xml.NONE)
                .number("ilvl", 0);
    }

    private int[] advance(Xml instance, Xml definition, int level) {
        int[] count = counts.computeIfAbsent(definition, key -> {
            int[] fresh = new int[LEVELS];
            Arrays.fill(fresh, UNUSED);
            return fresh;
        });
        Xml restart = at(instance, "lvlOverride", level).child("startOverride");
        if (restart.exists() && usedOverrides.add(restart)) {
            count[level] = UNUSED;
        }
        for (int above = 0; above < level; above++) {
            count[above] = count[above] == UNUSED ? start(instance, definition, above) : count[above];
        }
        count[level] = count[level] == UNUSED ? start(instance, definition, level) : count[level] + 1;
        for (int below = level + 1; below < LEVELS; below++) {
            if (count[below] != UNUSED
                    && level
                            < settings(instance, definition, below)
                                    .child("lvlRestart")
                                    .number("val", LEVELS)) {
                count[below] = UNUSED;
            }
        }
        return count;
    }

    private static int start(Xml instance, Xml definition, int level) {
        return at(instance, "lvlOverride", level)
                .child("startOverride")
                .or(settings(instance, definition, level).child("start"))
                .number("val", 1);
    }

    private static Xml settings(Xml instance, Xml definition, int level) {
        return at(instance, "lvlOverride", level).child("lvl").or(at(definition, "lvl", level));
    }

    private static Xml at(Xml parent, String name, int level) {
        for (Xml child : parent.children()) {
            if (child.is(name) && child.number("ilvl", 0) == level) {
                return child;
            }
        }
        return Xml.NONE;
    }
}
