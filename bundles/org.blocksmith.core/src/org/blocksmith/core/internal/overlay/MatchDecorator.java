package org.blocksmith.core.internal.overlay;

import java.util.List;
import java.util.Optional;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.VisibleText;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Highlights what Find looks for. It searches only the fields on screen, so they light up before the whole document has been counted. */
final class MatchDecorator implements Decorator {
    private final ConfiguredTools tools;
    private volatile Optional<Search> search = Optional.empty();
    private volatile Runnable outdated = () -> {};

    MatchDecorator(ConfiguredTools tools) {
        this.tools = tools;
    }

    void lookFor(Optional<Search> wanted) {
        search = wanted;
        outdated.run();
    }

    @Override
    public void connect(Runnable listener) {
        outdated = listener;
    }

    @Override
    public List<Decoration> decorate(VisibleText text) {
        Optional<Search> wanted = search;
        try {
            return wanted.isEmpty()
                    ? List.of()
                    : wanted
                            .get()
                            .find(
                                    tools.content(text.block()),
                                    text.text(),
                                    new Position(0, text.field(), 0),
                                    tools,
                                    "",
                                    new NullProgressMonitor())
                            .stream()
                            .map(match -> Decoration.of(
                                    match.from().offset(), match.end(), Decoration.Style.GROUND, Palette.MATCH))
                            .toList();
        } catch (InputException tooSlow) {
            // The search of the whole document meets the same field, and tells the user.
            return List.of();
        }
    }
}
