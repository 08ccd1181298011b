package org.blocksmith.format.docx.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.MathSymbols;

/** Translates a Word equation into LaTeX. */
final class Equations {
    private static final Pattern ONE_TOKEN = Pattern.compile("[\\p{L}\\p{N}]|\\\\[a-zA-Z]+");
    private static final Pattern ONE_ATOM =
            Pattern.compile("(?s).|[\\d.]+|\\\\[a-zA-Z]+(\\{[^{}]*})?|[^_^]*[)\\]]|\\\\left.*\\\\right.");
    private static final Pattern TALL = Pattern.compile("\\\\(frac|binom|sum|prod|i*nt|begin|sqrt|left)");

    private final Input input;

    Equations(Input input) {
        this.input = input;
    }

    String toLatex(Xml equation) {
        return content(equation).strip();
    }

    private String content(Xml parent) {
        StringBuilder latex = new StringBuilder();
        for (Xml child : parent.children()) {
            if (!child.name().endsWith("Pr")) {
                append(latex, element(child));
            }
        }
        return latex.toString();
    }

    /** A letter after a command needs a space before it. */
    private static void append(StringBuilder latex, String more) {
        int start = latex.length();
        while (start > 0 && start > latex.length() - 24 && Character.isLetter(latex.charAt(start - 1))) {
            start--;
        }
        boolean endsInCommand = start > 0 && start < latex.length() && latex.charAt(start - 1) == '\\';
        boolean joins = endsInCommand && !more.isEmpty() && Character.isLetterOrDigit(more.charAt(0));
        latex.append(joins ? " " : "")
                .append(
                        more.startsWith(" ") && !latex.isEmpty() && latex.charAt(latex.length() - 1) == ' '
                                ? more.substring(1)
                                : more);
    }

    private String part(Xml element, String name) {
        return content(element.child("m:" + name)).strip();
    }

    private String group(Xml element, String name) {
        return "{" + part(element, name) + "}";
    }

    private String script(String sign, Xml element, String name) {
        String latex = part(element, name);
        return latex.isEmpty() || sign.equals("^") && latex.matches("'+")
                ? latex
                : sign + (ONE_TOKEN.matcher(latex).matches() ? latex : "{" + latex + "}");
    }

    private String base(Xml element) {
        String latex = part(element, "e");
        return ONE_ATOM.matcher(latex).matches() ? latex : "{" + latex + "}";
    }

    /** A setting of an element, such as the {@code chr} in the {@code accPr} of an {@code acc}. */
    private static String setting(Xml element, String name, String otherwise) {
        Xml setting = element.child(element.name() + "Pr").child("m:" + name);
        return setting.exists() ? setting.value() : otherwise;
    }

    private String element(Xml element) {
        return switch (element.name()) {
            case "m:r", "r" -> run(element);
            case "m:f" ->
                switch (setting(element, "type", "bar")) {
                    case "lin", "skw" -> group(element, "num") + "/" + group(element, "den");
                    case "noBar" -> "{" + part(element, "num") + " \\atop " + part(element, "den") + "}";
                    default -> "\\frac" + group(element, "num") + group(element, "den");
                };
            case "m:sSub", "m:sSup", "m:sSubSup" ->
                base(element) + script("_", element, "sub") + script("^", element, "sup");
            case "m:sPre" -> "{}" + script("_", element, "sub") + script("^", element, "sup") + group(element, "e");
            case "m:rad" ->
                ("\\sqrt[" + part(element, "deg") + "]").replace("\\sqrt[]", "\\sqrt") + group(element, "e");
            case "m:nary" -> {
                String sign = setting(element, "chr", "∫");
                yield MathSymbols.LARGE_OPERATORS
                                .command(sign)
                                .map(name -> "\\" + name)
                                .orElse(sign) + script("_", element, "sub") + script("^", element, "sup") + " "
                        + part(element, "e");
            }
            case "m:d" -> fenced(element);
            case "m:func" -> {
                String argument = part(element, "e");
                yield part(element, "fName") + (argument.startsWith("(") ? "" : " ") + argument;
            }
            case "m:limLow" -> {
                String base = part(element, "e");
                yield base.matches("(?s)\\\\(lim\\w*|min|max|sup|inf|underbrace.*)")
                        ? base + script("_", element, "lim")
                        : "\\underset" + group(element, "lim") + "{" + base + "}";
            }
            case "m:limUpp" -> "\\overset" + group(element, "lim") + group(element, "e");
            case "m:acc" -> "\\" + accent(setting(element, "chr", "\u0302")) + group(element, "e");
            case "m:bar" ->
                (setting(element, "pos", "bot").equals("top") ? "\\overline" : "\\underline") + group(element, "e");
            case "m:groupChr" ->
                switch (setting(element, "chr", "⏟")) {
                    case "⏟" -> "\\underbrace" + group(element, "e");
                    case "⏞" -> "\\overbrace" + group(element, "e");
                    default ->
                        (setting(element, "pos", "bot").equals("top") ? "\\overset{" : "\\underset{")
                                + characters(setting(element, "chr", "")) + "}" + group(element, "e");
                };
            case "m:borderBox" -> "\\boxed" + group(element, "e");
            case "m:phant" ->
                setting(element, "show", "1").matches("0|off|false")
                        ? "\\phantom" + group(element, "e")
                        : part(element, "e");
            case "m:m" -> matrix(element, element.find("m:mcJc").value().equals("right") ? "aligned" : "matrix");
            case "m:eqArr" -> matrix(element, "aligned");
            case "del", "moveFrom" -> {
                input.report("in.changes");
                yield "";
            }
            default -> content(element);
        };
    }

    private String accent(String character) {
        return MathSymbols.ACCENTS
                .command(character
                        .replace('\u0304', '\u0305')
                        .replace('‾', '\u0305')
                        .replace('¯', '\u0305')
                        .replace('^', '\u0302')
                        .replace('~', '\u0303')
                        .replace('→', '\u20d7'))
                .orElseGet(() -> {
                    input.report("in.equation");
                    return "hat";
                });
    }

    private String matrix(Xml element, String environment) {
        List<String> rows = element.is("m:eqArr")
                ? element.children("m:e").stream()
                        .map(row -> content(row).replace("\\&", "&").strip())
                        .toList()
                : element.children("m:mr").stream()
                        .map(row -> joined(row, " & "))
                        .toList();
        return "\\begin{" + environment + "} " + String.join(" \\\\ ", rows) + " \\end{" + environment + "}";
    }

    private String joined(Xml parent, String separator) {
        return parent.children("m:e").stream()
                .map(cell -> content(cell).strip())
                .collect(Collectors.joining(separator));
    }

    private String fenced(Xml element) {
        String open = setting(element, "begChr", "(");
        String close = setting(element, "endChr", ")");
        List<Xml> inner = element.child("m:e").children().stream()
                .filter(child -> !child.name().endsWith("Pr"))
                .toList();
        Xml only = inner.size() == 1 && element.children("m:e").size() == 1 ? inner.get(0) : Xml.NONE;
        Optional<String> environment =
                (open + close).equals("{") ? Optional.of("cases") : MathSymbols.MATRICES.command(open + close);
        if (environment.isPresent() && (only.is("m:m") || only.is("m:eqArr"))) {
            return matrix(only, environment.get());
        } else if (only.is("m:f") && setting(only, "type", "").equals("noBar") && open.equals("(")) {
            return "\\binom" + group(only, "num") + group(only, "den");
        }
        String content = joined(
                element, " " + characters(setting(element, "sepChr", "|")).strip() + " ");
        boolean grows = TALL.matcher(content).find();
        StringBuilder latex = new StringBuilder(grows ? "\\left" + bracket(open) : characters(open));
        append(latex, content);
        return latex + (grows ? "\\right" + bracket(close) : characters(close));
    }

    private static String bracket(String character) {
        return character.isEmpty()
                ? "."
                : characters(character
                        .replace('〈', '⟨')
                        .replace('〉', '⟩')
                        .replace('∣', '|')
                        .replace('∥', '‖'));
    }

    private static String run(Xml run) {
        String text = run.children().stream()
                .filter(child -> child.is("m:t") || child.is("t"))
                .map(Xml::text)
                .collect(Collectors.joining())
                .replaceAll("[\u200b\u2061-\u2064]", "");
        Xml properties = run.child("m:rPr");
        String style = properties.child("m:sty").value();
        Optional<String> alphabet =
                MathSymbols.ALPHABETS.command(properties.child("m:scr").value());
        if (MathSymbols.FUNCTIONS.contains(text) && (properties.exists() || text.length() > 2)) {
            return "\\" + text;
        } else if (!text.matches("[()\\[\\]|]?")
                && (run.is("r") || properties.child("m:nor").isOn())) {
            return "\\text{" + text.replace("\\", "∖").replaceAll("[{}%&#_$]", "\\\\$0") + "}";
        }
        String face = alphabet.orElse(
                switch (style) {
                    case "b" -> "mathbf";
                    case "bi" -> "boldsymbol";
                    case "p" -> text.matches(".*[a-zA-Z].*") ? "mathrm" : "";
                    default -> "";
                });
        return face.isEmpty() || text.isEmpty() ? characters(text) : "\\" + face + "{" + characters(text) + "}";
    }

    private static String characters(String text) {
        StringBuilder latex = new StringBuilder();
        text.codePoints().mapToObj(Character::toString).forEach(character -> append(latex, character(character)));
        return latex.toString();
    }

    private static String character(String character) {
        return switch (character) {
            case "=", "+", "<", ">" -> " " + character + " ";
            case "−" -> "-";
            case "′" -> "'";
            case "·" -> "\\cdot";
            case "°" -> "^\\circ";
            case "^", "~" -> character.equals("^") ? "\\wedge" : "\\sim";
            case "\u00a0" -> "\\ ";
            case "ℝ", "ℕ", "ℤ", "ℚ", "ℂ" -> "\\mathbb{" + Normalizer.normalize(character, Normalizer.Form.NFKC) + "}";
            default ->
                MathSymbols.CHARACTERS
                        .command(character)
                        .or(() -> MathSymbols.LARGE_OPERATORS.command(character))
                        .map(name -> "\\" + name)
                        .orElseGet(() -> Normalizer.normalize(
                                character,
                                character.length() > 1 || character.matches("[ⅆⅇⅈℎ]")
                                        ? Normalizer.Form.NFKC
                                        : Normalizer.Form.NFC));
        };
    }
}
