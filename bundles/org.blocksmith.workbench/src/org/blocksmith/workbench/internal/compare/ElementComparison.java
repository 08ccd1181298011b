package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.workbench.internal.BlockingWork;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/**
 * Compares the two sides of one input of an IDE's compare editor. The input's left side is the local one, and counts as the new version
 * wherever it is shown. The toolbar stands below the panes, since the platform has their titles above them.
 */
final class ElementComparison extends Composite implements ComparisonView.Owner {
    private static final Labels LABELS = Labels.of(ElementComparison.class);

    private final Map<Version, Side> sides = new EnumMap<>(Version.class);
    private final Input input;
    private final Runnable currentChanged;
    private final ComparisonView view;
    private Optional<Merged> merged = Optional.empty();

    /** What the compare editor says about its input. */
    record Input(
            Map<Version, ComparedElement> elements,
            Set<Version> editable,
            Optional<ComparedElement> ancestor,
            Version onLeft,
            Function<Version, String> titles) {
        ComparedElement element(Version version) {
            return Objects.requireNonNull(elements.get(version));
        }
    }

    private record Side(BlockEditor editor, ComparedElement element) {
        Engine engine() {
            return ((EditorSession) editor.editor()).engine();
        }

        Comments comments() {
            return ((Page) editor.getChildren()[0]).comments();
        }

        /** A comment that is not posted yet counts too, and saving posts it. */
        boolean isDirty() {
            return engine().isDirty() || comments().hasDrafts();
        }
    }

    /** A merge that has been made, with the blocks that its side had before. Undo leads back to those. */
    private record Merged(Version into, Document before, JsonObject properties) {}

    /** The consumer is told of a side whose dirty state may have changed, and the runnable of another current change. */
    ElementComparison(Composite parent, Input input, BiConsumer<Version, Boolean> dirty, Runnable currentChanged) {
        super(parent, SWT.NONE);
        this.input = input;
        this.currentChanged = currentChanged;
        Version onLeft = input.onLeft();
        for (Version version : List.of(onLeft, onLeft.other())) {
            BlockEditor editor = input.element(version)
                    .createEditor(
                            this,
                            input.editable().contains(version),
                            input.element(version.other()).folder());
            Side side = new Side(editor, input.element(version));
            sides.put(version, side);
            Runnable report = () -> dirty.accept(version, side.isDirty());
            editor.editor().onStateChange(report);
            side.comments().listen(report);
        }
        view = new ComparisonView(side(Version.OLD).editor(), side(Version.NEW).editor(), onLeft, this);
        addListener(SWT.Dispose, event -> view.dispose());
    }

    private Side side(Version version) {
        return Objects.requireNonNull(sides.get(version));
    }

    ComparisonView view() {
        return view;
    }

    @Override
    public String title(Version version) {
        return input.titles().apply(version);
    }

    @Override
    public Optional<Document> ancestor() {
        return input.ancestor().map(ComparedElement::document);
    }

    @Override
    public void currentChanged() {
        currentChanged.run();
    }

    @Override
    public List<BarButton> buttons(ComparisonView shown) {
        return ancestor().isEmpty() || !shown.edited().isEditable()
                ? List.of()
                : List.of(new BarButton(
                        "merge",
                        LABELS.get("compare.merge"),
                        Optional.empty(),
                        () -> LABELS.get(
                                "compare.merge.tip", title(shown.edited().version())),
                        () -> shown.hasChanges() && lastMerge().isEmpty(),
                        () -> takeAll(shown.edited().version())));
    }

    /** The merge that was made, unless it has been undone. A second one would raise the conflicts again that the user has decided. */
    private Optional<Merged> lastMerge() {
        return merged.filter(made -> !side(made.into()).engine().document().equals(made.before()));
    }

    /** Takes all changes over. With an ancestor those are only what the other side has changed, and conflicts show in the text. */
    void takeAll(Version into) {
        if (!view.pane(into).isEditable()) {
            return;
        }
        if (ancestor().isEmpty()) {
            view.takeAll(into);
        } else if (lastMerge().isEmpty()) {
            merge(ancestor().orElseThrow(), into);
        }
    }

    private void merge(Document base, Version into) {
        Engine engine = side(into).engine();
        Notifier notifier = side(into).editor().editor().notifier();
        Document before = engine.document();
        Supplier<Document> ours = engine.storedLater();
        Supplier<Document> theirs = side(into.other()).engine().storedLater();
        try {
            Merge merge = BlockingWork.run(
                    LABELS.get("compare.merge"), monitor -> Merge.of(base, ours.get(), theirs.get(), engine.tools()));
            if (!isDisposed()
                    && engine.document() == before
                    && new TakeOver(view.pane(into.other()), view.pane(into)).document(merge.document())) {
                merged = Optional.of(new Merged(into, before, merge.properties()));
                notifier.show(
                        merge.conflicts() == 0
                                ? LABELS.get("compare.merge.clean")
                                : LABELS.get("compare.merge.conflicts", merge.conflicts()));
                view.goToFirst(into, Conflict::is);
            }
        } catch (IOException e) {
            notifier.error(LABELS.get("compare.merge.failed", InputException.cause(e)));
        } catch (OperationCanceledException cancelled) {
            setFocus();
        }
    }

    /** Whether this already shows the input. A side with edits does so only if they were saved, or are still to be saved. */
    boolean shows(Input other, Predicate<Version> awaitsSave) {
        return other.onLeft() == input.onLeft()
                && other.editable().equals(input.editable())
                && other.ancestor()
                        .map(ComparedElement::bytes)
                        .equals(input.ancestor().map(ComparedElement::bytes))
                && Stream.of(Version.values())
                        .allMatch(version -> side(version)
                                        .element()
                                        .bytes()
                                        .equals(other.element(version).bytes())
                                && side(version).isDirty() == awaitsSave.test(version));
    }

    /** The bytes of a side in the encoding that it was read in. The side then counts as saved. */
    byte[] save(Version version) {
        Side side = side(version);
        side.comments().postDrafts();
        Document document = side.engine().stored();
        String text = lastMerge()
                .filter(made -> made.into() == version)
                .map(made -> document.toJson(made.properties()))
                .orElseGet(document::toJson);
        byte[] bytes = side.element().encoding().withText(text).toBytes();
        sides.put(version, new Side(side.editor(), side.element().savedAs(bytes)));
        side.engine().markSaved();
        return bytes;
    }

    void arrange(int leftWidth, int stripWidth) {
        Point size = getSize();
        int height = Math.max(0, size.y - ChangeBar.HEIGHT);
        side(input.onLeft()).editor().setBounds(0, 0, leftWidth, height);
        view.strip().setBounds(leftWidth, 0, stripWidth, height);
        side(input.onLeft().other())
                .editor()
                .setBounds(leftWidth + stripWidth, 0, size.x - leftWidth - stripWidth, height);
        view.bar().setBounds(0, height, size.x, ChangeBar.HEIGHT);
    }

    @Override
    public boolean setFocus() {
        return view.setFocus();
    }
}
