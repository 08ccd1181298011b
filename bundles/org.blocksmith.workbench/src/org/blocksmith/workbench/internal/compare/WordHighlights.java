package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.VisibleText;
import org.blocksmith.tools.internal.shared.FieldSnapshot;

/** Highlights the changed words of one pane. Old words are struck out, new ones underlined, and those with other marks only tinted. */
final class WordHighlights implements Decorator {
    /** The blue of a changed block would be taken for a selection here. */
    private static final Ink OTHER_MARKS = new Ink(0xb4e6e8, 0x1f535a);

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
            for (int span = 0; span < place.spans().size() && change.spansDiffer(); span++) {
                for (TextSelection range :
                        marks.present(place.block(), place.spans().get(span))) {
                    if (range.from().block() == block && range.from().sameField(range.to())) {
                        byField.computeIfAbsent(range.from().field(), field -> new ArrayList<>())
                                .addAll(decorations(
                                        marks,
                                        number,
                                        span,
                                        range.from().offset(),
                                        range.to().offset()));
                    }
                }
            }
        }
        return byField;
    }

    private static List<Decoration> decorations(PaneMarks marks, int number, int span, int from, int to) {
        Change change = marks.differences().told(number);
        if (change.kind() == Change.Kind.MOVED) {
            return List.of(
                    new Decoration(from, to, Decoration.Style.GROUND, ChangeLook.MOVED.ground(), change.title()));
        }
        if (change.in(marks.version()).spans().get(span).marksOnly()) {
            String message =
                    new ChangeWords(marks.differences(), number).marks(span).orElseGet(change::title);
            return List.of(new Decoration(from, to, Decoration.Style.GROUND, OTHER_MARKS, message));
        }
        if (marks.differences().isContested(number)) {
            // Neither side's words are the older ones.
            return List.of(
                    new Decoration(from, to, Decoration.Style.GROUND, ChangeLook.CONTESTED.ground(), change.title()));
        }
        Version role = marks.differences().role(number, marks.version());
        ChangeLook look = ChangeLook.onlyIn(role);
        return List.of(
                new Decoration(from, to, Decoration.Style.GROUND, look.ground(), change.title()),
                Decoration.of(
                        from,
                        to,
                        role == Version.OLD ? Decoration.Style.STRIKE : Decoration.Style.UNDERLINE,
                        look.line()));
    }
}
