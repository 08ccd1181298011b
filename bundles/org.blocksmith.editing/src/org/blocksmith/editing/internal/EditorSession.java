package org.blocksmith.editing.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.assets.internal.DocumentAssets;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.commands.Keystrokes;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.export.Export;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.api.Blocks;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.api.SelectionApi;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.DocumentLanguage;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.eclipse.core.commands.operations.IUndoContext;

/** One open editor. It implements the API by passing each call on to the engine, or to the part whose job it is. */
public final class EditorSession implements Editor {
    private static final Labels LABELS = Labels.of(EditorSession.class);

    private final Engine engine;
    private final EditorServices services;
    private final EventBus events;
    private final DocumentAssets assets;
    private final BackgroundWork background;
    private final CleanSaver saver;
    private final Keystrokes keystrokes;
    private final Scope whole = new Scope(this, () -> BlockTree.TOP);
    private EditorWindow window = new NoWindow();

    EditorSession(Engine engine, EditorServices services) {
        this.engine = engine;
        this.services = services;
        events = new EventBus(engine.changes(), engine.thread(), engine.tools());
        assets = new DocumentAssets(new DocumentFolder(), services.uploaders());
        background = new BackgroundWork(engine, this::window);
        saver = new CleanSaver(engine);
        keystrokes = new Keystrokes(engine);
    }

    public void showIn(EditorWindow newWindow) {
        window = newWindow;
    }

    EditorWindow window() {
        return window;
    }

    EditorServices services() {
        return services;
    }

    /** A handle on the block at an index of the unfolded tree. */
    public BlockHandle handle(int treeIndex) {
        return new BlockHandle(this, engine.document().block(treeIndex), treeIndex);
    }

    public Engine engine() {
        return engine;
    }

    public BackgroundWork background() {
        return background;
    }

    public DocumentFolder folder() {
        return assets.folder();
    }

    public Paster paster() {
        return new Paster(engine, services.paste(), assets, background, this::handle);
    }

    public Copier copier() {
        return new Copier(engine, services.export(), background);
    }

    public Export export() {
        return services.export();
    }

    @Override
    public Document document() {
        return engine.tree().fold();
    }

    @Override
    public Blocks blocks() {
        return new EditorBlocks(whole);
    }

    @Override
    public Caret caret() {
        return new EditorCaret(whole);
    }

    @Override
    public SelectionApi selection() {
        return new EditorSelection(whole);
    }

    @Override
    public Toolbars toolbars() {
        return window.toolbars();
    }

    @Override
    public Notifier notifier() {
        return window.notifier();
    }

    @Override
    public Events events() {
        return events;
    }

    @Override
    public ConfiguredTools tools() {
        return engine.tools();
    }

    @Override
    public Assets assets() {
        return assets;
    }

    @Override
    public Anchor anchor(Position position, Mapping.Side side) {
        return whole.anchor(TextSelection.caret(position), side);
    }

    @Override
    public Anchor anchor(TextSelection range) {
        return whole.anchor(range, Mapping.Side.BEFORE);
    }

    @Override
    public Saved save() {
        return saveLater().get();
    }

    /** The clean save of the present state, which is worked out when the result is asked for, on any thread. */
    public Supplier<Saved> saveLater() {
        return saver.saveLater();
    }

    @Override
    public String sanitize(String html, Rules.Tags rules) {
        return services.sanitizer().clean(html, rules);
    }

    @Override
    public String language() {
        return DocumentLanguage.of(engine.document());
    }

    @Override
    public void setLanguage(String tag) {
        if (!tag.isEmpty() && !DocumentLanguage.isTag(tag)) {
            throw new IllegalArgumentException(tag + " is no language tag such as en or de-CH");
        }
        engine.change(Gesture.CHANGE, transaction -> {
            transaction.setLanguage(tag);
            transaction.happensElsewhere();
        });
    }

    @Override
    public boolean isReadOnly() {
        return engine.isReadOnly();
    }

    @Override
    public void setReadOnly(boolean on) {
        engine.setReadOnly(on);
    }

    @Override
    public void batch(Runnable changes) {
        engine.edit(Gesture.CHANGE, transaction -> changes.run());
    }

    @Override
    public <T> void inBackground(String title, Work<T> work, Consumer<T> done) {
        background.run(title, monitor -> work.run(), done);
    }

    @Override
    public void openLink(String address) {
        if (address.startsWith("#")) {
            window.recentTargets()
                    .orElseGet(() -> LinkTargets.none(engine.tree()))
                    .update(engine.tree(), tools())
                    .find(address.substring(1))
                    .ifPresentOrElse(this::jumpTo, () -> notifier().error(LABELS.get("link.noTarget", address)));
        } else if (Addresses.canOpen(address)) {
            window.launch(address);
        } else {
            notifier().error(LABELS.get("link.refused", address));
        }
    }

    @Override
    public void copyText(String text) {
        window.copyText(text);
    }

    private void jumpTo(int treeIndex) {
        engine.select(TextSelection.caret(Position.startOf(treeIndex)));
        window.bringToTop();
    }

    @Override
    public void type(String text) {
        keystrokes.type(text);
    }

    @Override
    public boolean press(Key key) {
        return keystrokes.press(key);
    }

    @Override
    public void paste(String html, String text) {
        paster().paste(new Clip("", html, text, List.of()));
    }

    @Override
    public IUndoContext undoContext() {
        return engine.undoContext();
    }

    @Override
    public boolean undo() {
        return engine.undo();
    }

    @Override
    public boolean redo() {
        return engine.redo();
    }

    @Override
    public boolean isDirty() {
        return engine.isDirty();
    }

    @Override
    public void markSaved() {
        engine.markSaved();
    }

    @Override
    public void setFolder(Path path) {
        folder().moveTo(path);
    }

    @Override
    public Events.Subscription onStateChange(Runnable listener) {
        return engine.changes().listen(change -> listener.run());
    }

    @Override
    public void close() {
        if (!engine.isClosed()) {
            events.flush();
            engine.close();
        }
    }
}
