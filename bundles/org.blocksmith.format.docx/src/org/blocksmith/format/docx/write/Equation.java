package org.blocksmith.format.docx.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.Markup;
import org.blocksmith.format.docx.MathSymbols;

/** Translates everyday LaTeX into a Word equation, which can be edited there. It gives up on a command that it does not know. */
final class Equation {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\.|.");
    private static final Set<String> ENDS = Set.of("", "}", "&", "\\\\", "\\right", "\\end");

    /** The operand of a sum or an integral ends at one of these. */
    private static final Set<String> RELATIONS = Set.of(
            "=",
            "+",
            "-",
            "<",
            ">",
            ",",
            ")",
            "]",
            "\\le",
            "\\leq",
            "\\ge",
            "\\geq",
            "\\ne",
            "\\neq",
            "\\approx",
            "\\quad");

    private static final String UPRIGHT = "<m:sty m:val=\"p\"/>";

    /** LibreOffice shows an error where one of these lacks an operand, as in a row that begins with "=". */
    private static final Pattern BINARY =
            Pattern.compile("[=<>*/]|\\\\(leq?|geq?|neq?|approx|equiv|sim|to|in|times|cdot|circ|ast|Rightarrow)");

    /** A space without width. */
    private static final String NOTHING = run("", "\u200b");

    private static final int DEEPEST = 60;

    private final List<String> tokens;
    private final boolean isDisplay;
    private int next;
    private int depth;
    private String face = "";

    /** Ends the translation. */
    private static final class Unsupported extends Exception {}

    private Equation(String latex, boolean isDisplay) {
        tokens = TOKEN.matcher(latex).results().map(MatchResult::group).toList();
        this.isDisplay = isDisplay;
    }

    /** The XML of the equation, or nothing if the formula has more than this class knows. */
    static Optional<String> of(String latex, boolean isDisplay) {
        Equation equation = new Equation(latex, isDisplay);
        try {
            String content = equation.sequence(Set.of());
            equation.expect("");
            return content.isEmpty()
                    ? Optional.empty()
                    : Optional.of(isDisplay ? tag("oMathPara", tag("oMath", content)) : tag("oMath", content));
        } catch (Unsupported e) {
            return Optional.empty();
        }
    }

    private String peek() {
        while (next < tokens.size() && tokens.get(next).isBlank()) {
            next++;
        }
        return next < tokens.size() ? tokens.get(next) : "";
    }

    private String take() {
        String token = peek();
        next++;
        return token;
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String token) throws Unsupported {
        if (!accept(token)) {
            throw new Unsupported();
        }
    }

    private String sequence(Set<String> further) throws Unsupported {
        StringBuilder xml = new StringBuilder(BINARY.matcher(peek()).matches() ? NOTHING : "");
        String last = "";
        while (!ENDS.contains(peek()) && !further.contains(peek())) {
            last = peek();
            xml.append(scripted());
        }
        return xml + (BINARY.matcher(last).matches() || last.matches("[+-]") ? NOTHING : "");
    }

    /** Reads something with its subscript and superscript. */
    private String scripted() throws Unsupported {
        descend();
        String command = peek().startsWith("\\") ? peek().substring(1) : "";
        Optional<String> operator = MathSymbols.LARGE_OPERATORS.symbol(command);
        next += operator.isPresent() ? 1 : 0;
        String base = operator.isPresent() || peek().equals("^") || peek().equals("_") ? "" : atom(true);
        boolean stacks = accept("\\limits") || isDisplay && !command.endsWith("int");
        String below = accept("_") ? atom(false) : "";
        String above = accept("^") ? atom(false) : "";
        below = below.isEmpty() && accept("_") ? atom(false) : below;
        String xml;
        if (operator.isPresent()) {
            String settings = value("chr", operator.get())
                    + value("limLoc", stacks ? "undOvr" : "subSup")
                    + (below.isEmpty() ? value("subHide", "1") : "")
                    + (above.isEmpty() ? value("supHide", "1") : "");
            xml = tag(
                    "nary",
                    tag("naryPr", settings) + tag("sub", below) + tag("sup", above) + filled(sequence(RELATIONS)));
        } else if (stacks && command.matches("lim.*|min|max|sup|inf") && !below.isEmpty() && above.isEmpty()) {
            xml = tag("limLow", tag("e", base) + tag("lim", below));
        } else {
            xml = withScripts(base, below, above);
        }
        if (MathSymbols.FUNCTIONS.contains(command) && !ENDS.contains(peek()) && !RELATIONS.contains(peek())) {
            xml = tag("func", tag("fName", xml) + filled(scripted()));
        }
        depth--;
        return xml;
    }

    private void descend() throws Unsupported {
        if (++depth > DEEPEST) {
            throw new Unsupported();
        }
    }

    private static String withScripts(String base, String below, String above) {
        String scripts = (below.isEmpty() ? "" : tag("sub", below)) + (above.isEmpty() ? "" : tag("sup", above));
        return scripts.isEmpty()
                ? base
                : tag(below.isEmpty() ? "sSup" : above.isEmpty() ? "sSub" : "sSubSup", filled(base) + scripts);
    }

    /** Word shows a dotted box in an empty place, so that gets a space without width. */
    private static String filled(String content) {
        return tag("e", content.isEmpty() ? NOTHING : content);
    }

    /** @param isBase whether a number or a bracket is read whole; as an argument, only its first character counts */
    private String atom(boolean isBase) throws Unsupported {
        descend();
        String token = take();
        String xml;
        if (ENDS.contains(token) || "^_%#$".contains(token)) {
            throw new Unsupported();
        } else if (token.equals("{")) {
            xml = sequence(Set.of());
            expect("}");
        } else if (token.startsWith("\\")) {
            xml = command(token.substring(1));
        } else if (isBase && token.equals("(") && closesWithinGroup()) {
            xml = fenced("(", ")", sequence(Set.of(")")));
            expect(")");
        } else if ("()[]|".contains(token)) {
            // LibreOffice shows an error for a bracket whose partner it cannot find, unless the bracket is text.
            xml = run("<m:nor/>", token);
        } else {
            StringBuilder text = new StringBuilder(token);
            while (isBase
                    && token.matches("\\d")
                    && next < tokens.size()
                    && tokens.get(next).matches("[\\d.]")) {
                text.append(tokens.get(next++));
            }
            xml = run(face, text.toString().replace('-', '−').replace('\'', '′').replace('~', '\u00a0'));
            xml = !isBase && token.matches("[*+-]") ? NOTHING + xml + NOTHING : xml;
        }
        depth--;
        return xml;
    }

    /** Whether the parenthesis that was just read has a partner soon, in the same group and row. */
    private boolean closesWithinGroup() {
        int braces = 0;
        int parentheses = 1;
        for (String token : tokens.subList(next, Math.min(tokens.size(), next + 200))) {
            if (braces == 0 && (ENDS.contains(token) || token.equals("\\left") || token.equals("]"))) {
                return false;
            }
            braces += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            parentheses += braces > 0 ? 0 : token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (parentheses == 0) {
                return true;
            }
        }
        return false;
    }

    private String command(String name) throws Unsupported {
        return switch (name) {
            case "frac", "dfrac", "tfrac" -> tag("f", tag("num", atom(false)) + tag("den", atom(false)));
            case "binom" ->
                fenced(
                        "(",
                        ")",
                        tag(
                                "f",
                                tag("fPr", value("type", "noBar"))
                                        + tag("num", atom(false))
                                        + tag("den", atom(false))));
            case "sqrt" -> root();
            case "left" -> leftAndRight();
            case "begin" -> environment();
            case "text", "textrm", "mbox" -> run("<m:nor/>", words());
            case "operatorname" -> run(UPRIGHT, words());
            case "mathrm" -> inFace(UPRIGHT);
            case "mathbf" -> inFace(value("sty", "b"));
            case "boldsymbol" -> inFace(value("sty", "bi"));
            case "mathit" -> inFace("");
            case "overline", "underline" ->
                tag("bar", tag("barPr", value("pos", name.equals("overline") ? "top" : "bot")) + filled(atom(false)));
            case "boxed" -> tag("borderBox", filled(atom(false)));
            case "qquad" -> run("", "\u2003\u2003");
            case " " -> run("", "\u00a0");
            case "!", "displaystyle" -> "";
            default -> fromTables(name);
        };
    }

    private String fromTables(String name) throws Unsupported {
        Optional<String> accent = MathSymbols.ACCENTS.symbol(name);
        Optional<String> alphabet = MathSymbols.ALPHABETS.symbol(name);
        if (accent.isPresent()) {
            return tag("acc", tag("accPr", value("chr", accent.get())) + filled(atom(false)));
        } else if (alphabet.isPresent()) {
            return inFace(value("scr", alphabet.get()) + UPRIGHT);
        } else if (MathSymbols.FUNCTIONS.contains(name)) {
            return run(UPRIGHT, name);
        }
        return run(face, MathSymbols.CHARACTERS.symbol(name).orElseThrow(Unsupported::new));
    }

    private String inFace(String properties) throws Unsupported {
        String outer = face;
        face = properties;
        String xml = atom(false);
        face = outer;
        return xml;
    }

    /** Reads an argument that is plain text. */
    private String words() throws Unsupported {
        expect("{");
        StringBuilder text = new StringBuilder();
        for (; next < tokens.size() && !tokens.get(next).equals("}"); next++) {
            String token = tokens.get(next);
            if (token.matches("[{$]|\\\\[^%&#_${} ].*")) {
                throw new Unsupported();
            }
            text.append(token.startsWith("\\") ? token.substring(1) : token);
        }
        expect("}");
        return text.toString();
    }

    private String root() throws Unsupported {
        String degree = "";
        if (accept("[")) {
            degree = sequence(Set.of("]"));
            expect("]");
        }
        return tag(
                "rad",
                (degree.isEmpty() ? tag("radPr", value("degHide", "1")) : "")
                        + tag("deg", degree)
                        + filled(atom(false)));
    }

    private String leftAndRight() throws Unsupported {
        String open = bracket();
        String content = sequence(Set.of());
        expect("\\right");
        return fenced(open, bracket(), content);
    }

    private String bracket() throws Unsupported {
        String token = take();
        return token.startsWith("\\")
                ? MathSymbols.CHARACTERS.symbol(token.substring(1)).orElseThrow(Unsupported::new)
                : token.replace(".", "").replace('<', '⟨').replace('>', '⟩');
    }

    private String environment() throws Unsupported {
        String name = words();
        List<List<String>> rows = new ArrayList<>();
        do {
            List<String> row = new ArrayList<>();
            do {
                row.add(sequence(Set.of()));
            } while (accept("&"));
            rows.add(row);
        } while (accept("\\\\") && !peek().equals("\\end") && !peek().equals("["));
        expect("\\end");
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        if (!words().equals(name) || columns > 63 || rows.size() > 255) {
            throw new Unsupported();
        }
        if (name.matches("aligned|align\\*?|split")) {
            return matrix(rows, columns, List.of("right", "left"));
        } else if (name.equals("cases")) {
            return fenced("{", "", matrix(rows, columns, List.of("left")));
        }
        String matrix = matrix(rows, columns, List.of("center"));
        if (name.equals("matrix") || name.equals("gathered")) {
            return matrix;
        }
        String brackets = MathSymbols.MATRICES.symbol(name).orElseThrow(Unsupported::new);
        return fenced(brackets.substring(0, 1), brackets.substring(1), matrix);
    }

    /** @param sides the alignments of the columns, which repeat */
    private static String matrix(List<List<String>> rows, int columns, List<String> sides) {
        StringBuilder settings = new StringBuilder();
        for (int i = 0; i < columns; i++) {
            settings.append(tag("mc", tag("mcPr", value("count", "1") + value("mcJc", sides.get(i % sides.size())))));
        }
        StringBuilder xml = new StringBuilder(tag("mPr", value("plcHide", "1") + tag("mcs", settings.toString())));
        for (List<String> row : rows) {
            xml.append(tag(
                    "mr",
                    row.stream().map(Equation::filled).collect(Collectors.joining())
                            + filled("").repeat(columns - row.size())));
        }
        return tag("m", xml.toString());
    }

    private static String fenced(String open, String close, String content) {
        return tag("d", tag("dPr", value("begChr", open) + value("endChr", close)) + filled(content));
    }

    private static String run(String properties, String text) {
        return tag(
                "r",
                (properties.isEmpty() ? "" : tag("rPr", properties))
                        + "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr><m:t xml:space=\"preserve\">"
                        + Markup.escape(text) + "</m:t>");
    }

    private static String tag(String name, String content) {
        return "<m:" + name + ">" + content + "</m:" + name + ">";
    }

    private static String value(String name, String value) {
        return "<m:" + name + " m:val=\"" + Markup.escape(value) + "\"/>";
    }
}
