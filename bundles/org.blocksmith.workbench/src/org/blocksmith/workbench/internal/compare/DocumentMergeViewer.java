package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.workbench.internal.EditHandlers;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.INavigatable;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.contentmergeviewer.ContentMergeViewer;
import org.eclipse.compare.contentmergeviewer.IMergeViewerContentProvider;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;

/**
 * Shows documents as blocks in the IDE's compare and merge editors.
 *
 * <p>The platform hands over the sides as they are shown, which the user can swap. But the editors that save them take "left" to be the
 * input's left side wherever that is shown. So the dirty flags and all flushing are about the input's sides here.
 */
@NonNullByDefault({})
public final class DocumentMergeViewer extends ContentMergeViewer {
    private static final Labels LABELS = Labels.of(DocumentMergeViewer.class);
    private static final int MESSAGE_MARGIN = 16;
    private static final int ANCESTOR_MARGIN = 12;

    private Composite parent;
    private Optional<ElementComparison> comparison = Optional.empty();
    private Optional<Label> message = Optional.empty();
    private Optional<ComparedElement> ancestor = Optional.empty();
    private Optional<BlockEditor> ancestorEditor = Optional.empty();
    private Optional<Path> folder = Optional.empty();

    /** Is named in {@code plugin.xml}. */
    public static final class Creator implements IViewerCreator {
        @Override
        public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
            return new DocumentMergeViewer(parent, configuration);
        }
    }

    private DocumentMergeViewer(Composite parent, CompareConfiguration configuration) {
        super(SWT.NONE, new PlatformTexts(), configuration);
        buildControl(parent);
        getControl()
                .setData(
                        INavigatable.NAVIGATOR_PROPERTY,
                        new ChangeNavigation(this, () -> comparison.map(ElementComparison::view)));
    }

    @Override
    protected void createControls(Composite composite) {
        parent = composite;
    }

    /** The comparison has a strip of its own between the panes. The platform's gap between their titles still moves it. */
    @Override
    protected Control createCenterControl(Composite composite) {
        Control unused = new Label(composite, SWT.NONE);
        unused.setVisible(false);
        return unused;
    }

    @Override
    protected int getCenterWidth() {
        return ConnectorStrip.WIDTH;
    }

    private IMergeViewerContentProvider content() {
        return (IMergeViewerContentProvider) getContentProvider();
    }

    private Version shownAt(boolean left) {
        return left == getCompareConfiguration().isMirrored() ? Version.OLD : Version.NEW;
    }

    private String title(Version version) {
        return Objects.requireNonNullElse(
                version == shownAt(true)
                        ? content().getLeftLabel(getInput())
                        : content().getRightLabel(getInput()),
                "");
    }

    private static ComparedElement read(Object element, String label) throws IOException {
        try {
            return ComparedElement.read(element);
        } catch (IOException e) {
            throw new IOException(
                    label == null || label.isEmpty() ? InputException.cause(e) : InputException.describe(label, e), e);
        }
    }

    private ElementComparison.Input read(Object base, Object left, Object right) throws IOException {
        Set<Version> editable = EnumSet.noneOf(Version.class);
        if (isLeftEditable() && content().isLeftEditable(getInput())) {
            editable.add(shownAt(true));
        }
        if (isRightEditable() && content().isRightEditable(getInput())) {
            editable.add(shownAt(false));
        }
        return new ElementComparison.Input(
                Map.of(
                        shownAt(true),
                        read(left, title(shownAt(true))),
                        shownAt(false),
                        read(right, title(shownAt(false)))),
                editable,
                isThreeWay() ? Optional.of(read(base, content().getAncestorLabel(getInput()))) : Optional.empty(),
                shownAt(true),
                this::title);
    }

    /** The platform also calls this after each save. The editors then stay, with their undo history and their place. */
    @Override
    protected void updateContent(Object base, Object left, Object right) {
        if (parent == null || parent.isDisposed()) {
            return;
        }
        boolean hadFocus = holdsFocus();
        try {
            ElementComparison.Input input = read(base, left, right);
            if (comparison.filter(shown -> shown.shows(input, this::isDirty)).isPresent()) {
                return;
            }
            clear();
            if (left != null || right != null) {
                show(input);
            }
        } catch (IOException e) {
            clear();
            message = Optional.of(ComparedElement.createMessage(
                    parent, LABELS.get("compare.noDocument", e.getMessage()) + "\n\n" + LABELS.get("compare.useText")));
        }
        parent.layout(true);
        if (hadFocus) {
            handleSetFocus();
        }
    }

    private void clear() {
        Stream.of(comparison, message, ancestorEditor).forEach(control -> control.ifPresent(Control::dispose));
        comparison = Optional.empty();
        message = Optional.empty();
        ancestor = Optional.empty();
        ancestorEditor = Optional.empty();
        setLeftDirty(false);
        setRightDirty(false);
    }

    private void show(ElementComparison.Input input) {
        ElementComparison shown = new ElementComparison(parent, input, this::setDirty, this::scrollAncestor);
        comparison = Optional.of(shown);
        ancestor = input.ancestor();
        folder = input.element(Version.NEW).folder().or(input.element(Version.OLD)::folder);
        // A dialog has no part, and the editors then handle their keys themselves.
        IWorkbenchPart part = getCompareConfiguration().getContainer().getWorkbenchPart();
        if (part != null) {
            Runnable deactivate = EditHandlers.activate(
                    part.getSite(), () -> shown.view().edited().editor(), this::holdsFocus);
            shown.addListener(SWT.Dispose, event -> deactivate.run());
        }
    }

    private boolean holdsFocus() {
        return comparison
                .filter(shown -> !shown.isDisposed()
                        && ComparisonView.around(shown.getDisplay().getFocusControl())
                                .equals(Optional.of(shown.view())))
                .isPresent();
    }

    @Override
    protected boolean handleSetFocus() {
        return comparison.map(Control::setFocus).orElse(false);
    }

    @Override
    protected void handleResizeAncestor(int x, int y, int width, int height) {
        boolean appears =
                height > 0 && ancestorEditor.filter(Control::getVisible).isEmpty();
        if (appears && ancestorEditor.isEmpty()) {
            ancestorEditor = ancestor.map(element -> element.createEditor(parent, false, folder));
        }
        ancestorEditor.ifPresent(editor -> {
            editor.setVisible(height > 0);
            editor.setBounds(x, y, width, height);
        });
        if (appears) {
            scrollAncestor();
        }
    }

    /** Brings the ancestor's version of the current change to the top of its pane. */
    private void scrollAncestor() {
        ancestorEditor.filter(Control::getVisible).ifPresent(editor -> {
            Pane pane = new Pane(Version.OLD, editor);
            comparison
                    .flatMap(shown -> shown.view().currentInAncestor())
                    .map(block -> pane.engine().document().indexOf(block.id()))
                    .filter(block -> block >= 0)
                    .ifPresent(block -> {
                        pane.setOpen(pane.engine().tree().ancestors(block), true);
                        pane.bring(block, frame -> 0, ANCESTOR_MARGIN);
                    });
        });
    }

    @Override
    protected void handleResizeLeftRight(int x, int y, int leftWidth, int centerWidth, int rightWidth, int height) {
        int width = leftWidth + centerWidth + rightWidth;
        message.ifPresent(label -> label.setBounds(
                x + MESSAGE_MARGIN, y + MESSAGE_MARGIN, width - 2 * MESSAGE_MARGIN, height - MESSAGE_MARGIN));
        comparison.ifPresent(shown -> {
            shown.setBounds(x, y, width, height);
            shown.arrange(
                    leftWidth, centerWidth + (Math.abs(rightWidth - leftWidth) == 1 ? rightWidth - leftWidth : 0));
        });
    }

    @Override
    protected void copy(boolean leftToRight) {
        comparison.ifPresent(shown -> shown.takeAll(shownAt(!leftToRight)));
    }

    /** The platform offers to copy into any file that could be written, also where the input forbids editing it. */
    @Override
    protected void updateToolItems() {
        super.updateToolItems();
        IToolBarManager toolbar = parent == null || parent.isDisposed() ? null : getToolBarManager(parent.getParent());
        for (IContributionItem item : toolbar == null ? new IContributionItem[0] : toolbar.getItems()) {
            if (item instanceof ActionContributionItem button) {
                boolean toLeft = PlatformTexts.label("CopyRightToLeft")
                        .equals(button.getAction().getText());
                if (toLeft
                        || PlatformTexts.label("CopyLeftToRight")
                                .equals(button.getAction().getText())) {
                    button.setVisible(comparison
                            .filter(shown -> shown.view().pane(shownAt(toLeft)).isEditable())
                            .isPresent());
                }
            }
        }
    }

    private boolean isDirty(Version version) {
        return version == Version.NEW ? isLeftDirty() : isRightDirty();
    }

    private void setDirty(Version version, boolean dirty) {
        if (version == Version.NEW) {
            setLeftDirty(dirty);
        } else {
            setRightDirty(dirty);
        }
    }

    @Override
    protected byte[] getContents(boolean left) {
        return comparison.isPresent() ? comparison.get().save(shownAt(left)) : null;
    }

    private void flush(Object input, Version version) {
        if (isDirty(version) && version == shownAt(true)) {
            content().saveLeftContent(input, getContents(true));
        } else if (isDirty(version)) {
            content().saveRightContent(input, getContents(false));
        }
    }

    @Override
    protected void flushContent(Object input, IProgressMonitor monitor) {
        flush(input, Version.NEW);
        flush(input, Version.OLD);
    }

    @Override
    public void flushLeft(IProgressMonitor monitor) {
        flush(getInput(), Version.NEW);
    }

    @Override
    public void flushRight(IProgressMonitor monitor) {
        flush(getInput(), Version.OLD);
    }
}
