package org.blocksmith.format.pdf.internal.layout;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.font.Face;
import org.blocksmith.format.pdf.internal.font.FontRequest;
import org.blocksmith.format.pdf.internal.font.Fonts;
import org.blocksmith.format.pdf.internal.font.Glyphs;
import org.blocksmith.format.pdf.internal.layout.Paragraph.Run;

/** Divides a paragraph into words, between which a line may end, and those into shaped pieces. */
final class Words {
    /** Longer words are shaped in pieces of this length, so that dividing one over many lines stays quick. */
    private static final int LONGEST_PIECE = 200;

    /** Gets the words of a paragraph in their order. */
    interface Listener {
        /** Begins what stands between two line breaks of the text itself. */
        void begin(String text, boolean rightToLeft);

        /** A word with the spaces after it. */
        void word(List<Piece> pieces);

        void end();
    }

    private final Fonts fonts;
    private final Runnable checkCancel;
    private final BreakIterator wordEnds = BreakIterator.getLineInstance(ULocale.ROOT);
    private final BreakIterator letterEnds = BreakIterator.getCharacterInstance(ULocale.ROOT);

    Words(Setting setting) {
        fonts = setting.fonts();
        checkCancel = setting.checkCancel();
    }

    void read(Paragraph paragraph, Listener listener) {
        String all = paragraph.text().toString();
        int run = 0;
        for (int start = 0; start < all.length(); ) {
            int end = all.indexOf('\n', start) < 0 ? all.length() : all.indexOf('\n', start);
            Stretch stretch = new Stretch(paragraph, all.substring(start, end), start, run);
            stretch.read(listener);
            run = stretch.run;
            start = end + 1;
        }
    }

    /** The text between two line breaks. */
    private final class Stretch {
        private final List<Run> runs;
        private final String text;
        private final int offset;
        private final boolean rightToLeft;
        private final Optional<Bidi> bidi;
        private int run;

        Stretch(Paragraph paragraph, String text, int offset, int run) {
            runs = paragraph.runs();
            this.text = text;
            this.offset = offset;
            this.run = run;
            Style style = paragraph.style();
            byte own = style.is(Style.DIRECTION, "auto") && !style.is("--pdf-code", "code")
                    ? Bidi.getBaseDirection(text)
                    : Bidi.NEUTRAL;
            rightToLeft = own == Bidi.NEUTRAL ? style.isRightToLeft() : own == Bidi.RTL;
            bidi = !text.isEmpty() && (rightToLeft || text.chars().anyMatch(c -> c >= 0x590))
                    ? Optional.of(
                            new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT))
                    : Optional.empty();
        }

        void read(Listener listener) {
            listener.begin(text, rightToLeft);
            // A listener may set a footnote, whose words are read while this text is only half read.
            List<Integer> ends = new ArrayList<>();
            wordEnds.setText(text);
            for (int end = wordEnds.next(); end != BreakIterator.DONE; end = wordEnds.next()) {
                ends.add(end);
            }
            List<Piece> word = new ArrayList<>();
            int at = 0;
            for (int end : ends) {
                checkCancel.run();
                while (at < end) {
                    word.add(piece(at, end));
                    at += word.get(word.size() - 1).text().length();
                }
                if (end == text.length() || !runs.get(run).span.style().is("white-space", "nowrap")) {
                    listener.word(word);
                    word = new ArrayList<>();
                }
            }
            listener.end();
        }

        private int level(int at) {
            return bidi.isPresent() ? bidi.get().getLevelAt(at) : 0;
        }

        private Piece piece(int start, int wordEnd) {
            while (runs.get(run).end <= offset + start) {
                run++;
            }
            Run own = runs.get(run);
            boolean opens = (run == 0 ? 0 : runs.get(run - 1).end) == offset + start;
            if (own.atom.isPresent()) {
                return new Piece(text.substring(start, start + 1), own, Optional.empty(), level(start), true, true);
            }
            int limit = Math.min(wordEnd, own.end - offset);
            int end = start + 1;
            while (end < limit
                    && (text.charAt(end) == ' ') == (text.charAt(start) == ' ')
                    && level(end) == level(start)
                    && (end - start < LONGEST_PIECE || Character.isLowSurrogate(text.charAt(end)))) {
                end++;
            }
            FontRequest request = own.span.style().font();
            Face face = fonts.primary(request);
            String letters = text.substring(start, end);
            if (!face.hasPlainly(letters)) {
                List<String> clusters = clusters(letters);
                face = fonts.choose(request, clusters.get(0));
                end = start;
                for (int i = 0; i < clusters.size() && fonts.choose(request, clusters.get(i)) == face; i++) {
                    end += clusters.get(i).length();
                }
            }
            int from = start > 0 && joins(start - 1) && joins(start) ? start - 1 : start;
            int to = end < text.length() && joins(end - 1) && joins(end) ? end + 1 : end;
            Glyphs glyphs =
                    fonts.shape(face, text.substring(from, to), start - from, end - from, level(start) % 2 == 1);
            return new Piece(
                    text.substring(start, end), own, Optional.of(glyphs), level(start), opens, offset + end == own.end);
        }

        /** An Arabic letter takes its form from its neighbours, even if they have another style. */
        private boolean joins(int at) {
            return text.charAt(at) >= 0x600 && UScript.getScript(text.charAt(at)) == UScript.ARABIC;
        }
    }

    /** What a reader sees as the single characters of the text. */
    private List<String> clusters(String text) {
        List<String> clusters = new ArrayList<>();
        letterEnds.setText(text);
        for (int start = 0; start < text.length(); start = letterEnds.current()) {
            clusters.add(text.substring(start, letterEnds.next()));
        }
        return clusters;
    }

    /**
     * Divides a piece that is too long for its line, so that the first part fits the room.
     *
     * @param force whether the first part must have a character even if that does not fit
     * @param rest gets what does not fit
     */
    Optional<Piece> fit(Piece piece, double room, boolean force, Consumer<Piece> rest) {
        int length = 0;
        double used = piece.opens() ? piece.run().before : 0;
        for (String cluster : piece.glyphs().isPresent() ? clusters(piece.text()) : List.of(piece.text())) {
            used += piece.glyphs().isPresent()
                    ? part(piece, length, length + cluster.length()).ownWidth()
                    : piece.ownWidth();
            if (used > room && (length > 0 || !force)) {
                break;
            }
            length += cluster.length();
        }
        if (length == piece.text().length()) {
            return Optional.of(piece);
        }
        rest.accept(length == 0 ? piece : part(piece, length, piece.text().length()));
        return length == 0 ? Optional.empty() : Optional.of(part(piece, 0, length));
    }

    private Piece part(Piece whole, int start, int end) {
        String text = whole.text().substring(start, end);
        Glyphs glyphs = fonts.shape(whole.glyphs().orElseThrow().face(), text, 0, text.length(), whole.isRightToLeft());
        return new Piece(
                text,
                whole.run(),
                Optional.of(glyphs),
                whole.level(),
                whole.opens() && start == 0,
                whole.closes() && end == whole.text().length());
    }

    /** The width of a word without the spaces after it. */
    static double visibleWidth(List<Piece> word) {
        double width = 0;
        double visible = 0;
        for (Piece piece : word) {
            width += piece.width();
            visible = piece.isSpace() ? visible : width;
        }
        return visible;
    }

    Widths measure(Paragraph paragraph) {
        var measure = new Listener() {
            private Widths widths = Widths.NONE;
            private double line;

            @Override
            public void begin(String text, boolean rightToLeft) {
                line = 0;
            }

            @Override
            public void word(List<Piece> pieces) {
                double visible = visibleWidth(pieces);
                // A picture shrinks to the room that it gets.
                boolean shrinks = pieces.get(0).glyphs().isEmpty();
                widths = widths.max(new Widths(
                        shrinks ? Math.min(visible, 6 * paragraph.style().fontSize()) : visible, line + visible));
                line += pieces.stream().mapToDouble(Piece::width).sum();
            }

            @Override
            public void end() {}
        };
        read(paragraph, measure);
        return measure.widths;
    }
}
