package org.blocksmith.core.internal.overlay;

import java.text.NumberFormat;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.PatternSyntaxException;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.find.Findings;
import org.blocksmith.editing.internal.find.RunningSearch;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The controls for find and replace. */
public final class FindBar extends Panel {
    private static final Labels LABELS = Labels.of(FindBar.class);
    private static final int COUNT_WIDTH = 96;

    private final EditorSession editor;
    private final Engine engine;
    private final MatchDecorator highlights;
    private final Text query;
    private final Text replacement;
    private final Label count;
    private final FlatButton matchCase;
    private final FlatButton wholeWord;
    private final FlatButton regex;
    private final MatchCursor cursor;
    private Optional<RunningSearch> running = Optional.empty();

    FindBar(OverlayStage stage, EditorSession editor, Viewport viewport, TextDecorations decorations) {
        super(stage, "find", LABELS.get("find"), ACC.ROLE_TOOLBAR);
        this.editor = editor;
        cursor = new MatchCursor(editor, viewport, () -> running.flatMap(RunningSearch::findings), this::filled);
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
        count.setLayoutData(
                GridDataFactory.swtDefaults().hint(COUNT_WIDTH, SWT.DEFAULT).create());
        button("find.previous", LABELS.get("find.previous"), Optional.of(Palette.icon("up")), () -> step(-1));
        button("find.next", LABELS.get("find.next"), Optional.of(Palette.icon("down")), () -> step(1));
        button("find.close", LABELS.get("close"), Optional.of(Palette.icon("close")), this::escape);
        replacement = textBox("find.replacement", LABELS.get("find.replacement"), 200);
        button("find.replace", LABELS.get("find.replace"), Optional.empty(), cursor::replaceOne)
                .setLayoutData(GridDataFactory.fillDefaults().span(3, 1).create());
        button("find.replaceAll", LABELS.get("find.replaceAll"), Optional.empty(), cursor::replaceAll)
                .setLayoutData(GridDataFactory.swtDefaults().span(4, 1).create());
        TabCycle.join(query);
        TabCycle.join(replacement);
        query.addListener(SWT.Modify, event -> searchAnew());
        replacement.addListener(SWT.Modify, event -> {
            if (regex.isOn()) {
                search();
            }
        });
        query.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.keyCode == SWT.F3) {
                step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            }
        });
        replacement.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                ((event.stateMask & SWT.MOD1) == 0 ? (Runnable) cursor::replaceOne : (Runnable) cursor::replaceAll)
                        .run();
            }
        });
        addListener(SWT.Dispose, event -> {
            running.ifPresent(RunningSearch::stop);
            removeHighlights.run();
        });
        claimRoomBesideText();
        follow();
    }

    private FlatButton option(String key) {
        FlatButton[] button = new FlatButton[1];
        button[0] = button("find." + key, LABELS.get("find." + key), Optional.of(Palette.icon(key)), () -> {
            button[0].setActive(!button[0].isOn());
            searchAnew();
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
        running.ifPresent(search -> search.follow(change));
        cursor.follow(change);
        showCount();
    }

    /** Whether the number of matches in the present document is still to come. */
    public boolean isCounting() {
        return running.filter(
                        search -> search.findings().filter(Findings::isComplete).isEmpty())
                .isPresent();
    }

    /** Goes to the next (1) or previous (-1) match, round the ends of the document. */
    public void step(int direction) {
        cursor.step(direction);
    }

    private void searchAnew() {
        cursor.forgetRequests();
        search();
        cursor.goToNearest();
    }

    private void search() {
        running.ifPresent(RunningSearch::stop);
        Optional<Search> search = Optional.empty();
        Optional<String> problem = Optional.empty();
        try {
            if (query.getCharCount() > 0) {
                search = Optional.of(new Search(query.getText(), matchCase.isOn(), wholeWord.isOn(), regex.isOn()));
            }
        } catch (PatternSyntaxException e) {
            problem = Optional.of(e.getDescription());
        }
        highlights.lookFor(search);
        running = search.map(wanted -> new RunningSearch(engine, wanted, replacement.getText(), this::moreFound));
        if (running.isEmpty()) {
            cursor.forgetRequests();
            show("", problem);
        }
    }

    /** Only a regular expression has a replacement of its own for each match, so only there does another one need another search. */
    private Search.Match filled(Search.Match match) {
        return regex.isOn() ? match : match.withReplacement(replacement.getText());
    }

    private void moreFound() {
        cursor.answerRequests();
        showCount();
    }

    /** The earlier count stays until there is a new one, or until that takes long. So it does not flicker with each key. */
    private void showCount() {
        running.ifPresent(search -> search.findings()
                .filter(found -> found.isComplete() || search.isSlow())
                .ifPresent(found -> show(describe(found), search.problem())));
    }

    private String describe(Findings found) {
        int size = found.matches().size();
        NumberFormat format = NumberFormat.getIntegerInstance();
        if (!found.isComplete()) {
            return LABELS.get("find.counting", format.format(size));
        }
        OptionalInt selected = cursor.selectedIn(found);
        return size == 0
                ? LABELS.get("find.none")
                : selected.isPresent()
                        ? LABELS.get("find.position", format.format(selected.getAsInt() + 1), format.format(size))
                        : LABELS.get("find.count", format.format(size));
    }

    private void show(String counted, Optional<String> problem) {
        String text = problem.isEmpty() ? counted : LABELS.get("find.invalid");
        if (problem.isPresent() || !text.equals(count.getText())) {
            count.setText(text);
            count.setToolTipText(problem.orElse(""));
            Color ink = stage.palette().color(problem.isEmpty() ? Ink.MUTED : Ink.DANGER);
            if (!ink.equals(count.getForeground())) {
                count.setForeground(ink);
            }
            makeRoomForCount();
        }
    }

    /** The label grows for large numbers. It never shrinks, so that the boxes before it stay still while the user types. */
    private void makeRoomForCount() {
        int needed = count.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        if (count.getLayoutData() instanceof GridData room && needed > room.widthHint) {
            room.widthHint = needed + COUNT_WIDTH / 4;
            layout(true);
            follow();
        }
    }
}
