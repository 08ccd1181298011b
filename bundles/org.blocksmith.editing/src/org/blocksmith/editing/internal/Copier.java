package org.blocksmith.editing.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blocksmith.editing.internal.commands.Copying;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.export.Export;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Writes the selection in the forms that the clipboard offers: our own, HTML and text. */
public final class Copier {
    private final Engine engine;
    private final Export export;
    private final BackgroundWork background;

    Copier(Engine engine, Export export, BackgroundWork background) {
        this.engine = engine;
        this.export = export;
        this.background = background;
    }

    /**
     * Passes the selection on, unless it is empty. A large one is passed on twice: at once in our own format alone, and
     * whole when the rest has been written in the background.
     */
    public void copy(Consumer<Clip> done) {
        List<Block> blocks = Copying.blocks(engine.probe());
        if (blocks.isEmpty()) {
            return;
        }
        String own = JsonObject.of(
                        "blocks",
                        JsonArray.of(blocks.stream().map(Block::toJson).toList()))
                .toJson();
        Optional<String> line = Copying.text(engine.probe());
        Function<IProgressMonitor, Clip> whole = monitor -> {
            Document document = Document.of(blocks);
            String text = line.orElseGet(() -> export.write(document, Export.Format.TEXT, engine.tools(), monitor)
                    .text()
                    .stripTrailing());
            return new Clip(
                    own,
                    export.write(document, Export.Format.HTML_FRAGMENT, engine.tools(), monitor)
                            .text(),
                    text,
                    List.of());
        };
        if (own.length() > Clip.LARGE) {
            done.accept(new Clip(own, "", "", List.of()));
            background.run(Labels.of(Copier.class).get("copying"), whole::apply, done);
        } else {
            done.accept(whole.apply(new NullProgressMonitor()));
        }
    }
}
