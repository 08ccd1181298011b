package org.blocksmith.live.ui.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.jface.action.SubContributionManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/**
 * The room's part of the status line. It is shown while its editor is the active one of its window, and so are the commands
 * that need a room.
 */
@NonNullByDefault({})
final class StatusItem extends ContributionItem implements IPartListener2 {
    private static final String CONTEXT = "org.blocksmith.live.ui.shared";

    private final Membership membership;
    private final IWorkbenchPage page;
    private final IStatusLineManager line;
    private final IContextService contexts;
    private Optional<IContextActivation> active = Optional.empty();
    private Optional<StatusCanvas> canvas = Optional.empty();

    StatusItem(Membership membership) {
        super("org.blocksmith.live.ui.status");
        this.membership = membership;
        IEditorSite site = membership.part().getEditorSite();
        page = site.getPage();
        // The editors of one kind share their part of the status line, so the item goes into the window's own.
        IStatusLineManager shared = site.getActionBars().getStatusLineManager();
        line = shared instanceof SubContributionManager sub && sub.getParent() instanceof IStatusLineManager own
                ? own
                : shared;
        contexts = site.getWorkbenchWindow().getService(IContextService.class);
    }

    void install() {
        page.addPartListener(this);
        followActiveEditor();
    }

    void uninstall() {
        page.removePartListener(this);
        setShown(false);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        followActiveEditor();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        followActiveEditor();
    }

    private void followActiveEditor() {
        setShown(page.getActiveEditor() == membership.part());
    }

    /** Another shared editor of the window gives the context up first, or it would end that of this one. */
    private void setShown(boolean on) {
        if (on == active.isPresent()) {
            return;
        }
        if (on) {
            Stream.of(line.getItems())
                    .filter(StatusItem.class::isInstance)
                    .forEach(other -> ((StatusItem) other).setShown(false));
            line.prependToGroup(StatusLineManager.BEGIN_GROUP, this);
            active = Optional.of(contexts.activateContext(CONTEXT));
        } else {
            line.remove(this);
            active.ifPresent(contexts::deactivateContext);
            active = Optional.empty();
        }
        line.update(true);
    }

    @Override
    public void fill(Composite parent) {
        canvas = Optional.of(new StatusCanvas(parent, membership, this::openMenu));
    }

    private Optional<StatusCanvas> shown() {
        return canvas.filter(own -> !own.isDisposed());
    }

    void refresh() {
        shown().ifPresent(StatusCanvas::refresh);
    }

    /** A window that hides its status line gets the menu in the editor's corner. */
    void openMenu() {
        Control anchor = shown().filter(Control::isVisible)
                .map(Control.class::cast)
                .orElse(membership.part().editor());
        RoomMenu.open(membership, anchor);
    }
}
