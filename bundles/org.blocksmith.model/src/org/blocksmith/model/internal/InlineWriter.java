package org.blocksmith.model.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;

/** Writes text and marks as the inline HTML that a browser would, with the longest marks outermost. */
public final class InlineWriter {
    private static final char OBJECT = RichText.OBJECT.charAt(0);

    /** A guess at the length of the tags between two runs. */
    private static final int TAGS_LENGTH = 16;

    private final List<RichText.Run> runs;
    private final String lineBreak;
    private final StringBuilder out = new StringBuilder();
    private final List<Mark> open = new ArrayList<>();

    private InlineWriter(List<RichText.Run> runs, String lineBreak) {
        this.runs = runs;
        this.lineBreak = lineBreak;
    }

    public static String write(RichText text, String lineBreak) {
        InlineWriter writer = new InlineWriter(text.runs(), lineBreak);
        writer.out.ensureCapacity(text.length() + TAGS_LENGTH * (text.runs().size() - 1));
        for (int i = 0; i < text.runs().size(); i++) {
            writer.run(i);
        }
        writer.closeFrom(0);
        return writer.out.toString();
    }

    private void run(int index) {
        RichText.Run run = runs.get(index);
        int kept = 0;
        while (kept < open.size() && run.marks().contains(open.get(kept))) {
            kept++;
        }
        closeFrom(kept);
        if (run.marks().size() > kept) {
            openMarks(index);
        }
        String text = run.text();
        int copied = 0;
        for (int at = nextSpecial(text, 0); at < text.length(); at = nextSpecial(text, at + 1)) {
            char c = text.charAt(at);
            out.append(text, copied, at);
            copied = at + 1;
            if (c == OBJECT && !run.marks().isEmpty()) {
                run.marks().stream().filter(Mark::isAtom).forEach(this::atom);
            } else if (c == '\n') {
                out.append(lineBreak);
            } else {
                escape(c);
            }
        }
        out.append(text.substring(copied));
    }

    private static int nextSpecial(String text, int from) {
        int length = text.length();
        for (int i = from; i < length; i++) {
            char c = text.charAt(i);
            if (c <= '>' ? c == '&' || c == '<' || c == '>' || c == '\n' : c == '\u00a0' || c == OBJECT) {
                return i;
            }
        }
        return length;
    }

    private void openMarks(int index) {
        int kept = open.size();
        for (Mark mark : runs.get(index).marks()) {
            if (!mark.isAtom() && !open.contains(mark)) {
                open.add(mark);
            }
        }
        if (open.size() > kept + 1) {
            open.subList(kept, open.size()).sort(Comparator.comparingInt(mark -> -end(mark, index)));
        }
        for (int i = kept; i < open.size(); i++) {
            tag(open.get(i));
        }
    }

    private int end(Mark mark, int from) {
        int end = from;
        while (end < runs.size() && runs.get(end).marks().contains(mark)) {
            end++;
        }
        return end;
    }

    private void atom(Mark mark) {
        tag(mark);
        if (!mark.isVoid()) {
            out.append(write(mark.content(), lineBreak))
                    .append("</")
                    .append(mark.tag())
                    .append('>');
        }
    }

    private void tag(Mark mark) {
        out.append('<').append(mark.tag());
        mark.attributes().forEach((name, value) -> {
            if (name.startsWith("#")) {
                return; // This is the content of an atom.
            }
            out.append(' ').append(name).append("=\"");
            for (char c : value.toCharArray()) {
                if (c == '"') {
                    out.append("&quot;");
                } else {
                    escape(c);
                }
            }
            out.append('"');
        });
        out.append('>');
    }

    private void escape(char c) {
        switch (c) {
            case '&' -> out.append("&amp;");
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            case '\u00a0' -> out.append("&nbsp;");
            default -> out.append(c);
        }
    }

    private void closeFrom(int depth) {
        while (open.size() > depth) {
            out.append("</").append(open.remove(open.size() - 1).tag()).append('>');
        }
    }
}
