package org.blocksmith.format.docx.read;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The HTML tags around a run, as its own formatting and its styles ask for them. */
record Marks(String opening, String closing, boolean isHidden) {
    static final Marks NONE = new Marks("", "", false);

    private static final Pattern MONOSPACE = Pattern.compile(
            "(?i)mono(?!type)|courier|consolas|menlo|monaco|lucida console|cascadia|(source|fira) code");
    private static final Pattern CODE_STYLE =
            Pattern.compile("verbatim char|source text|html (code|keyboard|typewriter)|(inline )?code( char)?");
    private static final Pattern LINK_STYLE = Pattern.compile("(followed)?hyperlink|(visited )?internet link");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{6}");

    /** Word's dark highlights become pale ones of the same hue, on which text can be read. */
    private static final Map<String, String> HIGHLIGHTS = Map.ofEntries(
            Map.entry("green", "00ff00"),
            Map.entry("cyan", "00ffff"),
            Map.entry("magenta", "ff00ff"),
            Map.entry("red", "ff0000"),
            Map.entry("blue", "9999ff"),
            Map.entry("darkBlue", "b3b3e6"),
            Map.entry("darkCyan", "99d6d6"),
            Map.entry("darkGreen", "99d699"),
            Map.entry("darkMagenta", "d699d6"),
            Map.entry("darkRed", "e6a3a3"),
            Map.entry("darkYellow", "d6d699"),
            Map.entry("darkGray", "b8b9ba"),
            Map.entry("lightGray", "d3d4d5"),
            Map.entry("black", "b8b9ba"));

    /** Where the properties of a run come from, the strongest first. */
    private record Sources(Xml own, Styles.Style character, Styles.Style paragraph) {
        Xml get(String name) {
            return own.child(name).or(character.property("rPr", name)).or(paragraph.property("rPr", name));
        }

        /** If both styles switch such a property on, it is off: emphasis within italic text is upright. */
        boolean toggled(String name) {
            return own.child(name).exists()
                    ? own.child(name).isOn()
                    : character.property("rPr", name).isOn()
                            != paragraph.property("rPr", name).isOn();
        }
    }

    /** @param paragraph the paragraph's style, or an empty one if its look is that of its kind of block */
    static Marks of(Xml own, Styles.Style character, Styles.Style paragraph, boolean isInLink, Input input) {
        Sources run = new Sources(own, character, paragraph);
        boolean isLink = character.names().stream().anyMatch(LINK_STYLE.asMatchPredicate());
        String font = run.get("rFonts").attribute("ascii");
        boolean isCode = !font.isEmpty() && MONOSPACE.matcher(font).find()
                || character.names().stream().anyMatch(CODE_STYLE.asMatchPredicate());
        boolean isComplex = run.get("rtl").isOn() || run.get("cs").isOn();
        String script = run.get("vertAlign").value();
        String colour = run.get("color").value();
        boolean hasOwnColour = own.child("color").exists() || !isLink && !isCode;
        Marks marks = new Marks("", "", run.toggled("vanish"))
                .with(
                        hasOwnColour && HEX.matcher(colour).matches() && !colour.equals("000000"),
                        "font",
                        " style=\"color: #" + colour + "\"")
                .highlighted(
                        run.get("highlight").value(), (isCode ? own.child("shd") : run.get("shd")).attribute("fill"))
                .with(run.toggled("b") || isComplex && run.toggled("bCs"), "b", "")
                .with(run.toggled("i") || isComplex && run.toggled("iCs"), "i", "")
                .with(!isLink && !isInLink && run.get("u").isOn(), "u", "")
                .with(run.toggled("strike") || run.get("dstrike").isOn(), "s", "")
                .with(script.equals("superscript"), "sup", "")
                .with(script.equals("subscript"), "sub", "")
                .with(isCode, "code", "");
        if (own.child("sz").exists()
                || !isCode && !own.child("rFonts").attribute("ascii").matches("|.*(Symbol|Gothic).*")) {
            input.report("in.fonts");
        }
        if (run.toggled("caps")
                || run.toggled("smallCaps")
                || run.toggled("shadow")
                || run.toggled("outline")
                || run.get("bdr").exists() && run.get("bdr").isOn()) {
            input.report("in.effects");
        }
        return marks;
    }

    private Marks highlighted(String name, String fill) {
        String hex = HIGHLIGHTS.getOrDefault(name, fill.toLowerCase(Locale.ROOT));
        return name.equals("yellow")
                ? with(true, "mark", "")
                : with(
                        HEX.matcher(hex).matches() && !hex.equals("ffffff"),
                        "mark",
                        " style=\"background-color: #" + hex + "\"");
    }

    private Marks with(boolean applies, String tag, String attributes) {
        return applies ? new Marks(opening + "<" + tag + attributes + ">", "</" + tag + ">" + closing, isHidden) : this;
    }
}
