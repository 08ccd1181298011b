package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.blocksmith.format.pdf.internal.css.Sides;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.css.Values;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The content between two blocks as one string, with the styles of its stretches. Spaces are already treated as the styles ask. */
final class Paragraph {
    private static final char OBJECT = '\ufffc';
    private static final int TAB = 4;

    /**
     * The look of an inline element.
     *
     * @param raise how far its baseline lies above that of the line
     * @param boxes it and the elements around it, as far as they have a background or a border, from the outside in
     */
    record Span(Style style, double raise, List<InlineBox> boxes) {}

    /** One element with a background or a border. Two of them are never equal, even if they look alike. */
    static final class InlineBox {
        final Style style;
        final double raise;

        InlineBox(Style style, double raise) {
            this.style = style;
            this.raise = raise;
        }
    }

    /** A stretch of the text in one span. */
    static final class Run {
        final Span span;
        final int end;
        final Optional<Atom> atom;

        /** The ids of the elements that begin here. */
        final List<String> ids;

        /** The padding of the elements that begin here. */
        final double before;

        /** The padding of the elements that end here. */
        double after;

        private Run(Span span, int end, Optional<Atom> atom, List<String> ids, double before) {
            this.span = span;
            this.end = end;
            this.atom = atom;
            this.ids = ids;
            this.before = before;
        }
    }

    private final Setting setting;
    private final Span block;
    private final BiFunction<Element, Style, Atom> atoms;
    private final StringBuilder text = new StringBuilder();
    private final List<Run> runs = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private double padding;
    private int lineStart;

    Paragraph(Setting setting, Style block, BiFunction<Element, Style, Atom> atoms) {
        this.setting = setting;
        this.block = new Span(block, 0, List.of());
        this.atoms = atoms;
    }

    Style style() {
        return block.style();
    }

    CharSequence text() {
        return text;
    }

    List<Run> runs() {
        return runs;
    }

    /** The ids of elements after which no text has come. */
    List<String> lastIds() {
        return ids;
    }

    void add(Node node) {
        add(node, block);
    }

    /** Adds what a style sheet puts before or after the block's own content. */
    void addGenerated(Element element, String side) {
        addGenerated(element, block, side);
    }

    private void add(Node node, Span parent) {
        if (node instanceof TextNode words) {
            append(words.getWholeText(), parent);
        } else if (node instanceof Element element) {
            Style style = setting.cascade().of(element, parent.style());
            if (style.display().equals("none")) {
                return;
            }
            if (!element.id().isEmpty() || element.nameIs("a") && element.hasAttr("name")) {
                ids.add(element.id().isEmpty() ? element.attr("name") : element.id());
            }
            if (element.nameIs("br") || element.nameIs("wbr")) {
                text.append(element.nameIs("br") ? '\n' : '\u200b');
                lineStart = element.nameIs("br") ? text.length() : lineStart;
                endRun(parent, Optional.empty());
            } else if (Replaced.is(element)
                    || !style.display().equals("inline") && !style.display().equals("contents")) {
                Atom atom = atoms.apply(element, style);
                text.append(OBJECT);
                endRun(
                        new Span(
                                style,
                                parent.raise() + raise(style, parent.style(), Optional.of(atom)),
                                parent.boxes()),
                        Optional.of(atom));
            } else {
                within(style, parent, span -> addChildren(element, span));
            }
        }
    }

    private void addChildren(Element element, Span span) {
        // These invisible characters give the text between them a direction of its own.
        String isolate = element.nameIs("bdi") || element.hasAttr("dir")
                ? element.hasAttr("dir") ? span.style().isRightToLeft() ? "\u2067" : "\u2066" : "\u2068"
                : "";
        append(isolate, span);
        addGenerated(element, span, "before");
        element.childNodes().forEach(child -> add(child, span));
        addGenerated(element, span, "after");
        append(isolate.isEmpty() ? "" : "\u2069", span);
    }

    private void addGenerated(Element element, Span own, String side) {
        setting.cascade().ofPart(element, own.style(), side).ifPresent(style -> {
            String content = style.get("content");
            if (content.matches("\"[^\"]*\"|'[^']*'") && !style.display().equals("none")) {
                within(style, own, span -> append(content.substring(1, content.length() - 1), span));
            }
        });
    }

    private void within(Style style, Span parent, Consumer<Span> content) {
        double raise = parent.raise() + raise(style, parent.style(), Optional.empty());
        List<InlineBox> boxes = parent.boxes();
        if (style.decoration().isVisible()) {
            boxes = new ArrayList<>(boxes);
            boxes.add(new InlineBox(style, raise));
        }
        Sides edges = style.inset(0).plus(style.margin(0));
        int before = runs.size();
        padding += Math.max(0, edges.left());
        content.accept(new Span(style, raise, boxes));
        if (runs.size() > before) {
            runs.get(runs.size() - 1).after += Math.max(0, edges.right());
        }
    }

    private static double raise(Style style, Style parent, Optional<Atom> atom) {
        double em = parent.fontSize();
        return switch (style.get("vertical-align")) {
            case "super" -> 0.36 * em;
            case "sub" -> -0.18 * em;
            case "middle" ->
                atom.map(box -> 0.3 * em - (box.ascent() - box.descent()) / 2).orElse(0.0);
            case "top", "text-top" -> atom.map(box -> 0.9 * em - box.ascent()).orElse(0.0);
            case "bottom", "text-bottom" ->
                atom.map(box -> box.descent() - 0.25 * em).orElse(0.0);
            default -> Math.max(-600, Math.min(600, Values.or(style.size("vertical-align", style.lineHeight()), 0)));
        };
    }

    private void append(String words, Span span) {
        String spaces = span.style().get("white-space");
        boolean keepsLines = spaces.startsWith("pre") || spaces.equals("break-spaces");
        boolean keepsSpaces = keepsLines && !spaces.equals("pre-line");
        String shown = switch (span.style().get("text-transform")) {
            case "uppercase" ->
                words.toUpperCase(Locale.forLanguageTag(span.style().font().language()));
            case "lowercase" ->
                words.toLowerCase(Locale.forLanguageTag(span.style().font().language()));
            default -> words;
        };
        int start = text.length();
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            if (c == '\n' && keepsLines || c == '\u2028' || c == '\u2029') {
                lineStart = text.append('\n').length();
            } else if (c == '\t' && keepsSpaces) {
                text.append(" ".repeat(TAB - (text.length() - lineStart) % TAB));
            } else if (c != ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f') {
                text.append(c);
            } else if (keepsSpaces ? c != '\r' : text.length() > lineStart && text.charAt(text.length() - 1) != ' ') {
                text.append(' ');
            }
        }
        if (text.length() > start) {
            endRun(span, Optional.empty());
        }
    }

    private void endRun(Span span, Optional<Atom> atom) {
        runs.add(new Run(span, text.length(), atom, List.copyOf(ids), padding));
        ids.clear();
        padding = 0;
    }
}
