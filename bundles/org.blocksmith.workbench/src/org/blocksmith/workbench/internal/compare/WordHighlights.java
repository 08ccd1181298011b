package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.VisibleText;
import org.blocksmith.tools.internal.shared.FieldSnapshot;

/** Highlights the changed words of one pane. Old words are struck out, new ones underlined, and those with other marks only tinted. */
final class WordHighlights implements Decorator {
    private final Pane pane;
    private volatile Runnable outdated = () -> {};

    /** The decorations of the block that was last asked about, by field. A table is asked about cell by cell. */
    private volatile Optional<Known> known = Optional.empty();

    private record Known(PaneMarks marks, int block, Map<Integer, List<Decoration>> byField) {}

    WordHighlights(Pane pane) {
        this.pane = pane;
    }

    @Override
    public void connect(Runnable listener) {
        outdated = listener;
    }

    void renew() {
        outdated.run();
    }

    @Override
    public List<Decoration> decorate(VisibleText text) {
        Optional<PaneMarks> latest = pane.latestMarks();
        if (latest.isEmpty() || !(text instanceof FieldSnapshot field)) {
            return List.of();
        }
        PaneMarks marks = latest.get();
        int block = field.document() == marks.tree().document()
                ? field.index()
                : marks.tree().document().indexOf(field.block().id());
        Known answer = known.filter(last -> last.marks() == marks && last.block() == block)
                .orElseGet(() -> new Known(marks, block, block < 0 ? Map.of() : decorations(marks, block)));
        known = Optional.of(answer);
        return answer.byField().getOrDefault(text.field(), List.of());
    }

    private static Map<Integer, List<Decoration>> decorations(PaneMarks marks, int block) {
        Map<Integer, List<Decoration>> byField = new HashMap<>();
        for (int number : marks.at(block, false)) {
            Change change = marks.differences().change(number);
            Place place = change.in(marks.version());
            for (Span span : place.spans()) {
                for (TextSelection range : marks.present(place.block(), span)) {
                    if (range.from().block() == block && range.from().sameField(range.to())) {
                        byField.computeIfAbsent(range.from().field(), field -> new ArrayList<>())
                                .addAll(decorations(change, marks.version(), span, range));
                    }
                }
            }
        }
        return byField;
    }

    private static List<Decoration> decorations(Change change, Version version, Span span, TextSelection range) {
        boolean moved = change.kind() == Change.Kind.MOVED;
        ChangeLook look = moved ? ChangeLook.MOVED : span.marksOnly() ? ChangeLook.CHANGED : ChangeLook.onlyIn(version);
        int from = range.from().offset();
        int to = range.to().offset();
        String message =
                span.marksOnly() && !moved ? Labels.of(WordHighlights.class).get("compare.marks") : change.title();
        Decoration ground = new Decoration(from, to, Decoration.Style.GROUND, look.ground(), message);
        Decoration.Style line = version == Version.OLD ? Decoration.Style.STRIKE : Decoration.Style.UNDERLINE;
        return moved || span.marksOnly()
                ? List.of(ground)
                : List.of(ground, Decoration.of(from, to, line, look.line()));
    }
}
