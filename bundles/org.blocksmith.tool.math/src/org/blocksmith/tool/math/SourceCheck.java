package org.blocksmith.tool.math;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what must not reach the library, and the mistakes that it would pass over in silence. */
final class SourceCheck {
    private static final int LONGEST = 10_000;

    /** Commands that read files or addresses, change what later formulas mean, or do work without bound. */
    private static final Pattern REFUSED = Pattern.compile(
            "includegraphics|jlm.*|(re)?new(command|environment)|def|Declare.*|definecolor|magnification"
                    + "|fatalIfCmdConflict|breakEverywhere|fcscore|[rR]oman|longdiv|scalebox|resizebox|GeoGebra|XML");

    private static final String GREAT_LENGTH =
            "(?<![\\d.])(\\d{4}|\\d{3}(?![\\d.]*+\\s*+(p[tx]|m[mu]|bp))|[\\d.]++[eE]\\+?\\d|Inf)";

    /** A count of columns, or a length, for which the library would build box after box until the memory is full. */
    private static final Pattern HUGE =
            Pattern.compile("(\\\\multicolumn|\\\\hdotsfor(\\[[^]]*])?|align(ed)?at\\*?})\\s*+\\{\\s*+\\+?\\d{3}"
                    + "|\\{array}\\s*+\\{[^&\\\\]*?\\*\\s*+\\{?\\s*+(\\+?\\d{3}|[^&\\\\]*\\*[^&\\\\]*\\*)"
                    + "|(\\\\(rule|[hv]space|raisebox|genfrac)\\*?\\s*+((\\{[^{}]*+}|\\[[^]]*+])\\s*+){0,3}[{\\[]|\\\\\\\\\\[|\\\\(kern|above[a-z]*+))[\\s+-]*+"
                    + GREAT_LENGTH);

    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]++|\\\\.|\\S");
    private static final Pattern TWO_ARGUMENTS =
            Pattern.compile("\\\\([cdt]?frac|[dt]?binom|(over|under)set|stackrel)");
    private static final Pattern ONE_ARGUMENT =
            Pattern.compile("[_^]|\\\\(sqrt|hat|vec|bar|overline|underline|text|math(bb|bf|cal|rm))");

    private SourceCheck() {}

    static boolean isRefused(String command) {
        return REFUSED.matcher(command).matches();
    }

    /** What is wrong with a source that has no comments, in words for the user. */
    static Optional<String> problem(String source) {
        if (source.length() > LONGEST || HUGE.matcher(source).find()) {
            return Optional.of(MathTool.LABELS.get("error.large"));
        }
        List<String> tokens =
                TOKEN.matcher(source).results().map(MatchResult::group).toList();
        int depth = 0;
        for (String token : tokens) {
            depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            if (depth < 0 || token.startsWith("\\") && isRefused(token.substring(1))) {
                return Optional.of(
                        depth < 0 ? MathTool.LABELS.get("error.close") : MathTool.LABELS.get("error.refused", token));
            }
        }
        return depth > 0
                ? Optional.of(MathTool.LABELS.get("error.open"))
                : IntStream.range(0, tokens.size())
                        .filter(at -> lacksArgument(tokens, at))
                        .mapToObj(at -> MathTool.LABELS.get("error.argument", tokens.get(at)))
                        .findFirst();
    }

    private static boolean lacksArgument(List<String> tokens, int command) {
        String name = tokens.get(command);
        int at = command + 1;
        for (int needed = TWO_ARGUMENTS.matcher(name).matches()
                        ? 2
                        : ONE_ARGUMENT.matcher(name).matches() ? 1 : 0;
                needed > 0;
                needed--) {
            if (at == tokens.size() || List.of("}", "&", "\\\\").contains(tokens.get(at))) {
                return true;
            }
            int depth = 0;
            do {
                depth += tokens.get(at).equals("{") ? 1 : tokens.get(at).equals("}") ? -1 : 0;
                at++;
            } while (depth > 0);
        }
        return false;
    }
}
