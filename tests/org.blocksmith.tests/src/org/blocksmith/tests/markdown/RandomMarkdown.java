package org.blocksmith.tests.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates Markdown in all the spellings that people use. Each word in it is unique, as in {@code w17x}. */
final class RandomMarkdown {
    private final Random random;
    private final List<String> definitions = new ArrayList<>();
    private int count;

    RandomMarkdown(long seed) {
        random = new Random(seed);
    }

    String file() {
        List<String> parts = new ArrayList<>();
        if (random.nextInt(4) == 0) {
            parts.add("---\ntitle:   " + word() + "\n---");
        }
        for (int i = 0; i < 6; i++) {
            parts.add(block(0));
            if (random.nextInt(3) == 0) {
                parts.addAll(definitions);
                definitions.clear();
            }
            // A paragraph keeps neighbouring lists and indented code apart.
            parts.add(line());
        }
        parts.addAll(definitions);
        String text = parts.stream().collect(Collectors.joining(pick("\n\n", "\n\n", "\n\n\n", "\n \n")))
                + pick("\n", "\n", "", "\n\n");
        return text.replace("\n", pick("\n", "\n", "\r\n"));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String word() {
        return "w" + count++ + "x";
    }

    private String phrase() {
        return switch (random.nextInt(16)) {
            case 0 ->
                pick("*%s*", "_%s_", "**%s**", "__%s__", "<b>%s</b>", "~~%s~~", "`%s`", "`` %s ``")
                        .formatted(word());
            case 1 -> pick("[%s](/a)", "[%s](<a b> 'T')", "[%s]( /a )").formatted(word());
            case 2 -> {
                String label = "r" + count;
                definitions.add("[" + label + "]:  /" + label + pick("", " \"T\""));
                yield "[" + word() + "][" + label + "]";
            }
            case 3 -> {
                String label = "n" + count;
                definitions.add("[^" + label + "]: A\n    _note_");
                yield word() + "[^" + label + "]";
            }
            case 4 ->
                word()
                        + pick(
                                " &copy;",
                                " \\#",
                                " <!-- c -->",
                                " $a_1$",
                                " ![i](i.png)",
                                " <https://a.example>",
                                " 2 * 3",
                                " [x",
                                " a\\|b");
            default -> word();
        };
    }

    private String line() {
        return word()
                + IntStream.range(0, random.nextInt(4))
                        .mapToObj(i -> " " + phrase())
                        .collect(Collectors.joining());
    }

    private String paragraph() {
        return line()
                + IntStream.range(0, random.nextInt(3))
                        .mapToObj(i -> pick("\n", "\n", "\n", "  \n", "\\\n") + line())
                        .collect(Collectors.joining());
    }

    private static String prefixed(String text, String first, String rest) {
        return first + text.replaceAll("\n(?!\n)", "\n" + rest).replace("\n\n", "\n" + rest.strip() + "\n");
    }

    private String block(int depth) {
        return switch (random.nextInt(depth < 2 ? 11 : 4)) {
            case 0 -> pick("## %s", "### %s ###", "%s\n===", "%s\n--").formatted(line());
            case 1 ->
                pick("```js\n%s\n```", "~~~~\n%s\n~~~~", "``` sh a=b\n%s\n```").formatted(word() + "\n  " + word());
            case 2, 3 -> paragraph();
            case 4 ->
                pick(
                        "***",
                        "* * *",
                        "<!-- " + word() + " -->",
                        "<p align=center>\n  " + word() + "\n</p>",
                        "$$ " + word() + " $$");
            case 5 ->
                pick("| %s | %s |\n|:--|--:|\n| %s   | %s |", "%s | %s\n--- | ---\n%s | %s")
                        .formatted(line(), line(), line(), line());
            case 6 -> prefixed(pick("", "[!TIP]\n") + paragraph() + "\n\n" + block(depth + 1), "> ", "> ");
            case 7 -> "<details><summary>" + word() + "</summary>\n\n" + block(depth + 1) + "\n\n</details>";
            default -> list(depth);
        };
    }

    private String list(int depth) {
        String marker = pick("- ", "* ", "+   ", " * ", "1. ", "N. ", "N) ", "- [x] ");
        String indent = " ".repeat(marker.startsWith("- [") ? 2 : marker.length());
        String gap = pick("\n", "\n", "\n\n");
        return IntStream.rangeClosed(1, 1 + random.nextInt(3))
                .mapToObj(number -> prefixed(
                        paragraph() + (random.nextInt(3) == 0 ? "\n\n" + block(depth + 1) : ""),
                        marker.replace("N", "" + number),
                        indent))
                .collect(Collectors.joining(gap));
    }
}
