package org.blocksmith.tool.math;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the LaTeX that people write for KaTeX and MathJax into what JLaTeXMath knows. */
final class Dialect {
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++|.)");
    private static final Pattern COLOR = Pattern.compile("\\\\color\\s*+(\\{[^{}]*+})");
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("nonumber", ""),
            Map.entry("notag", ""),
            Map.entry("coloneqq", "\\mathrel{:=}"),
            Map.entry("bm", "\\boldsymbol"),
            Map.entry("R", "\\mathbb{R}"),
            Map.entry("N", "\\mathbb{N}"),
            Map.entry("Z", "\\mathbb{Z}"),
            Map.entry("lvert", "\\mathopen{|}"),
            Map.entry("rvert", "\\mathclose{|}"),
            Map.entry("textnormal", "\\textrm"),
            Map.entry("newline", "\\\\"),
            Map.entry("argmax", "\\operatorname{arg\\,max}\\limits"),
            Map.entry("argmin", "\\operatorname{arg\\,min}\\limits"));

    private Dialect() {}

    static String withoutComments(String source) {
        return source.replaceAll("(\\\\.)|%[^\\n]*", "$1").replace('\u00a0', ' ');
    }

    /** The braces of the source must be balanced. The library numbers no equations, so the starred environments are the plain ones. */
    static String translate(String source) {
        String plain = source.replaceAll("\\\\(begin|end)\\s*\\{(equation|displaymath)\\*?}", " ")
                .replaceAll("(\\\\(begin|end)\\s*\\{\\w+)\\*}", "$1}")
                .replaceAll("\\\\operatorname\\*\\s*(\\{[^{}]*})", "\\\\operatorname$1\\\\limits")
                .replaceAll("\\\\begin\\s*\\{d?cases}", "\\\\left\\\\{\\\\begin{array}{ll}")
                .replaceAll("\\\\end\\s*\\{d?cases}", "\\\\end{array}\\\\right.")
                .replaceAll("(\\\\(begin|end)\\s*\\{)split}", "$1aligned}")
                .replaceAll("\\\\tag\\s*\\{([^{}]*)}", "\\\\qquad\\\\text{($1)}")
                .replaceAll("\\\\(left|right|[bB]igg?[lr]?)\\s*\\\\[lr]vert\\b", "\\\\$1|")
                .replaceAll("\\\\[lr]Vert\\b", "\\\\|");
        return withColorGroups(COMMAND.matcher(plain)
                .replaceAll(found -> Matcher.quoteReplacement(
                        SPELLINGS.containsKey(found.group(1)) ? SPELLINGS.get(found.group(1)) + " " : found.group())));
    }

    /** A colour holds up to the end of its group, cell or row, and the library wants that as an argument. */
    private static String withColorGroups(String source) {
        String text = source;
        for (Matcher color = COLOR.matcher(text); color.find(); color = COLOR.matcher(text)) {
            int end = color.end();
            for (int depth = 0; end < text.length(); end += text.charAt(end) == '\\' ? 2 : 1) {
                boolean opens = text.charAt(end) == '{'
                        || text.startsWith("\\begin", end)
                        || text.startsWith("\\left", end) && !isLetterAt(text, end + 5);
                boolean closes = text.charAt(end) == '}'
                        || text.startsWith("\\end", end)
                        || text.startsWith("\\right", end) && !isLetterAt(text, end + 6);
                if (depth == 0 && (closes || text.charAt(end) == '&' || text.startsWith("\\\\", end))) {
                    break;
                }
                depth += opens ? 1 : closes ? -1 : 0;
            }
            end = Math.min(end, text.length());
            text = text.substring(0, color.start()) + "\\textcolor" + color.group(1) + "{"
                    + text.substring(color.end(), end) + "}" + text.substring(end);
        }
        return text;
    }

    private static boolean isLetterAt(String text, int offset) {
        return offset < text.length() && Character.isLetter(text.charAt(offset));
    }
}
