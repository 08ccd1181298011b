package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** Inserts atoms for the user, and opens and closes the box in which one is edited. */
public final class AtomActions {
    private static final Labels LABELS = Labels.of(AtomActions.class);

    private final OverlayStage stage;
    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final Runnable closeOthers;
    private Optional<AtomEditor> box = Optional.empty();

    AtomActions(OverlayStage stage, EditorSession editor, Viewport viewport, Runnable closeOthers) {
        this.stage = stage;
        this.editor = editor;
        this.viewport = viewport;
        this.closeOthers = closeOthers;
        engine = editor.engine();
    }

    /** Inserts a new atom of the tool and opens it. If one of its atoms is selected, that is opened instead. */
    void insert(ConfiguredTool<InlineTool> configured) {
        Optional<Position> own = Atoms.selected(engine.probe())
                .filter(at -> Atoms.at(engine.probe(), at)
                        .flatMap(atom -> engine.tools().owner(atom.mark()))
                        .equals(Optional.of(configured)));
        if (own.isPresent()) {
            open(own.get());
        } else if (!engine.isReadOnly() && Atoms.offered(engine.probe()).contains(configured)) {
            closeOthers.run();
            BlockApi block = editor.handle(engine.state().selection().currentBlock());
            if (!configured.ask(tool -> ((AtomTool) tool).insert(block), true)
                    && engine.attempt(Gesture.INSERT, transaction -> Atoms.insertNew(transaction, configured))) {
                Atoms.selected(engine.probe())
                        .filter(at -> !open(at))
                        .ifPresent(at -> engine.select(TextSelection.caret(at.at(at.offset() + 1))));
            }
        }
    }

    /** Selects the atom at the position and opens its source. Returns false, and does neither, if it has none. */
    public boolean open(Position at) {
        Optional<AtomTool.Source> source = Atoms.source(engine.probe(), at);
        source.ifPresent(found -> {
            closeOthers.run();
            engine.select(new TextSelection(at, at.at(at.offset() + 1)));
            Atoms.at(engine.probe(), at)
                    .ifPresent(atom -> box = Optional.of(new AtomEditor(stage, engine, viewport, atom, found)));
        });
        return source.isPresent();
    }

    /** The entries of the context menu: one that opens the atom at the caret, and a submenu that inserts one. */
    public List<MenuEntry> entries() {
        List<MenuEntry> entries = new ArrayList<>();
        Atoms.near(engine.probe())
                .filter(at -> Atoms.source(engine.probe(), at).isPresent())
                .ifPresent(at -> Atoms.at(engine.probe(), at)
                        .flatMap(atom -> engine.tools().owner(atom.mark()))
                        .ifPresent(tool -> entries.add(MenuEntry.of(
                                        LABELS.get(
                                                "atom.open", tool.descriptor().title()),
                                        () -> open(at))
                                .hint(Shortcuts.format("CMD+ENTER")))));
        List<MenuEntry> insertions = engine.isReadOnly() ? List.of() : insertions();
        if (!insertions.isEmpty()) {
            entries.add(MenuEntry.submenu(LABELS.get("atom.insert"), insertions));
        }
        return entries;
    }

    /** An entry for each kind of atom that can be inserted at the selection. */
    List<MenuEntry> insertions() {
        return Atoms.offered(engine.probe()).stream()
                .map(configured -> MenuEntry.of(configured.descriptor().title(), () -> insert(configured))
                        .icon(configured.descriptor().icon().orElseThrow())
                        .keywords(Stream.of(configured
                                        .contribution()
                                        .attribute("keywords")
                                        .split(","))
                                .map(String::strip)
                                .toList())
                        .hint(Shortcuts.format(configured.descriptor().shortcut())))
                .toList();
    }

    private Optional<AtomEditor> shown() {
        return box.filter(AtomEditor::isOpen);
    }

    boolean isOpen() {
        return shown().isPresent();
    }

    void changed(StateChange change) {
        shown().ifPresent(open -> open.changed(Displacement.isRemote(change)));
    }

    void close() {
        shown().ifPresent(AtomEditor::escape);
    }
}
