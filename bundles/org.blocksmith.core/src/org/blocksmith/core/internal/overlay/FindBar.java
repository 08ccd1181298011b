package org.blocksmith.core.internal.overlay;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Ink;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Find and replace. Searching runs as a job on a snapshot, so no pattern and no document can stall the window. */
public final class FindBar extends Panel {
    private static final Labels LABELS = Labels.of(FindBar.class);
    private static final int PAUSE_MILLIS = 60;

    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final MatchDecorator highlights;
    private final Text query;
    private final Text replacement;
    private final Label count;
    private final FlatButton matchCase;
    private final FlatButton wholeWord;
    private final FlatButton regex;
    private List<Search.Match> matches = List.of();

    /** The match in a stub that was last gone to. Its text cannot be selected, so the selection does not say which it is. */
    private Optional<Search.Match> inStub = Optional.empty();

    private @Nullable Job running;
    /** What other people have changed since the running search took its snapshot. */
    private Optional<Mapping> missed = Optional.empty();
    /** What the user asked for while the matches were not yet known. */
    private Runnable pending = () -> {};

    FindBar(OverlayStage stage, EditorSession editor, Viewport viewport, TextDecorations decorations) {
        super(stage, "find", LABELS.get("find"), ACC.ROLE_TOOLBAR);
        this.editor = editor;
        this.viewport = viewport;
        highlights = new MatchDecorator(editor.tools());
        Runnable removeHighlights = decorations.add(highlights);
        engine = editor.engine();
        setLayout(grid(8, 6));
        query = textBox("find.query", LABELS.get("find"), 200);
        matchCase = option("case");
        wholeWord = option("word");
        regex = option("regex");
        count = style(new Label(this, SWT.CENTER), "find.count");
        count.setForeground(stage.palette().color(Ink.MUTED));
        count.setLayoutData(GridDataFactory.swtDefaults().hint(96, SWT.DEFAULT).create());
        button("find.previous", LABELS.get("find.previous"), Optional.of(Palette.icon("up")), () -> step(-1));
        button("find.next", LABELS.get("find.next"), Optional.of(Palette.icon("down")), () -> step(1));
        button("find.close", LABELS.get("close"), Optional.of(Palette.icon("close")), this::escape);
        replacement = textBox("find.replacement", LABELS.get("find.replacement"), 200);
        button("find.replace", LABELS.get("find.replace"), Optional.empty(), this::replaceOne)
                .setLayoutData(GridDataFactory.fillDefaults().span(3, 1).create());
        button("find.replaceAll", LABELS.get("find.replaceAll"), Optional.empty(), this::replaceAll)
                .setLayoutData(GridDataFactory.swtDefaults().span(4, 1).create());
        TabCycle.join(query);
        TabCycle.join(replacement);
        query.addListener(SWT.Modify, event -> search(() -> select(0)));
        replacement.addListener(SWT.Modify, event -> search(pending));
        query.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.keyCode == SWT.F3) {
                step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            }
        });
        replacement.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                ((event.stateMask & SWT.MOD1) == 0 ? (Runnable) this::replaceOne : (Runnable) this::replaceAll).run();
            }
        });
        addListener(SWT.Dispose, event -> {
            cancel();
            removeHighlights.run();
        });
        claimRoomBesideText();
        follow();
    }

    private FlatButton option(String key) {
        FlatButton[] button = new FlatButton[1];
        button[0] = button("find." + key, LABELS.get("find." + key), Optional.of(Palette.icon(key)), () -> {
            button[0].setActive(!button[0].isOn());
            search(() -> select(0));
        });
        return button[0];
    }

    /** Takes the keyboard, and starts from the selected text if that lies within a line. */
    void open() {
        String selected = engine.state()
                        .text()
                        .filter(text -> text.anchor().sameField(text.head()))
                        .isPresent()
                ? editor.selection().text().text()
                : "";
        if (!selected.isEmpty() && !selected.contains("\n") && !regex.isOn()) {
            query.setText(selected);
        }
        query.selectAll();
        query.setFocus();
    }

    @Override
    void follow() {
        place(Integer.MAX_VALUE, isUnderText() ? Integer.MAX_VALUE : 0, fittingSize());
    }

    void changed(StateChange change) {
        if (Displacement.isRemote(change) && running != null) {
            // Among several writers, a search that began again at each of their keys would never end.
            missed = Optional.of(
                    missed.orElse(Mapping.IDENTITY).then(change.mapping().get()));
        } else if (change.before().document() != engine.document()) {
            search(pending);
        } else if (running == null && !matches.isEmpty()) {
            showCount();
        }
    }

    private void cancel() {
        Job job = running;
        running = null;
        if (job != null) {
            job.cancel();
        }
    }

    private void search(Runnable then) {
        cancel();
        missed = Optional.empty();
        pending = then;
        Search search;
        try {
            search = new Search(query.getText(), matchCase.isOn(), wholeWord.isOn(), regex.isOn());
        } catch (PatternSyntaxException e) {
            highlights.lookFor(Optional.empty());
            found(List.of(), LABELS.get("find.invalid"), e.getDescription());
            return;
        }
        highlights.lookFor(Optional.of(search).filter(any -> query.getCharCount() > 0));
        Document document = query.getCharCount() == 0 ? Document.of(List.of()) : engine.document();
        String with = replacement.getText();
        Job job = Job.createSystem(LABELS.get("find"), (ICoreRunnable) monitor -> {
            Job self = Job.getJobManager().currentJob();
            try {
                List<Search.Match> all = search.find(document, engine.tools(), with, Objects.requireNonNull(monitor));
                deliver(self, () -> foundEarlier(all));
            } catch (InputException e) {
                deliver(self, () -> found(List.of(), LABELS.get("find.invalid"), String.valueOf(e.getMessage())));
            }
        });
        running = job;
        job.schedule(PAUSE_MILLIS);
    }

    private void deliver(Job job, Runnable result) {
        engine.thread().post(() -> {
            if (running == job) {
                running = null;
                result.run();
            }
        });
    }

    /** Shows the matches of a snapshot where they are now, and then looks for those that other people have typed since. */
    private void foundEarlier(List<Search.Match> all) {
        Optional<Mapping> since = missed;
        found(
                since.map(mapping -> all.stream()
                                .flatMap(match -> intact(match, mapping).stream())
                                .sorted(Comparator.comparing(Search.Match::from))
                                .toList())
                        .orElse(all),
                "",
                "");
        if (since.isPresent() && running == null && !isDisposed()) {
            search(pending);
        }
    }

    /** The match after a change, if none of its characters was touched. */
    private static Optional<Search.Match> intact(Search.Match match, Mapping mapping) {
        int start = match.from().offset();
        int length = match.end() - start;
        return mapping.follow(match.from())
                .filter(from -> IntStream.range(1, length)
                        .allMatch(i -> mapping.follow(match.from().at(start + i))
                                .equals(Optional.of(from.at(from.offset() + i)))))
                .map(from -> new Search.Match(from, from.offset() + length, match.replacement(), match.inAtom()));
    }

    private void found(List<Search.Match> all, String problem, String detail) {
        matches = all;

        showCount();
        count.setToolTipText(detail);
        count.setForeground(stage.palette().color(problem.isEmpty() ? Ink.MUTED : Ink.DANGER));
        if (!problem.isEmpty()) {
            count.setText(problem);
        }
        Runnable then = pending;
        pending = () -> {};
        then.run();
    }

    /** The first match at or after the start of the selection. */
    private int next() {
        Selection selection = engine.state().selection();
        Position start = selection instanceof TextSelection text
                ? text.from()
                : currentInStub().map(Search.Match::from).orElse(Position.startOf(selection.firstBlock()));
        int found = Collections.binarySearch(
                matches, new Search.Match(start, 0, "", false), Comparator.comparing(Search.Match::from));
        return found >= 0 ? found : -found - 1;
    }

    private Optional<Search.Match> currentInStub() {
        return inStub.filter(match ->
                engine.state().selection().equals(BlockSelection.of(match.from().block())));
    }

    private boolean isOnMatch() {
        return next() < matches.size()
                && matches.get(next())
                        .selection()
                        .equals(currentInStub()
                                .<Selection>map(Search.Match::selection)
                                .orElse(engine.state().selection()));
    }

    private void showCount() {
        count.setText(
                query.getCharCount() == 0
                        ? ""
                        : matches.isEmpty()
                                ? LABELS.get("find.none")
                                : isOnMatch()
                                        ? LABELS.get("find.position", next() + 1, matches.size())
                                        : LABELS.get("find.count", matches.size()));
    }

    private void whenKnown(Runnable action) {
        if (running == null) {
            action.run();
        } else {
            Runnable earlier = pending;
            pending = () -> {
                earlier.run();
                whenKnown(action);
            };
        }
    }

    private void select(int distance) {
        if (!matches.isEmpty()) {
            Search.Match match = matches.get(Math.floorMod(next() + distance, matches.size()));
            inStub = Optional.of(match)
                    .filter(found -> engine.content(found.from().block()).isStub());
            engine.select(inStub.isPresent() ? BlockSelection.of(match.from().block()) : match.selection());
            viewport.reveal(match.selection().head());
            showCount();
        }
    }

    /** Goes to the next (1) or previous (-1) match, round the ends of the document. */
    public void step(int direction) {
        whenKnown(() -> select(direction < 0 || isOnMatch() ? direction : 0));
    }

    private void replaceOne() {
        whenKnown(() -> {
            if (isOnMatch()
                    && (currentInStub().isPresent() || matches.get(next()).inAtom())) {
                select(1);
            } else if (isOnMatch()) {
                Search.Match match = matches.get(next());
                engine.edit(Gesture.REPLACE, transaction -> {
                    Search.replace(transaction, List.of(match));
                    transaction.caret(match.from()
                            .at(match.from().offset() + match.replacement().length()));
                });
            }
            whenKnown(() -> select(0));
        });
    }

    private void replaceAll() {
        whenKnown(() -> {
            List<Search.Match> all = Search.replaceable(engine.probe(), matches);
            int kept = matches.size() - all.size();
            if (!matches.isEmpty() && !engine.isReadOnly()) {
                engine.edit(Gesture.REPLACE, transaction -> {
                    Search.replace(transaction, all);
                    transaction.state().text().ifPresent(text -> transaction.caret(text.from()));
                });
                editor.notifier()
                        .show(
                                kept == 0
                                        ? LABELS.get("find.replaced", all.size())
                                        : LABELS.get("find.replacedBut", all.size(), kept));
            }
        });
    }
}
