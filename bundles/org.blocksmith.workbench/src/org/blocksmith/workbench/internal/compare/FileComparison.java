package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.state.EditorThread;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.Events;
import org.blocksmith.workbench.internal.BlockingWork;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.FileVersion;
import org.blocksmith.workbench.internal.LossNotice;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Listener;

/**
 * Compares an open document with a file, within the document's own editor part. The file is the old version and stands on the left. It is
 * read again whenever it changes on disk, so saving ends the differences from the saved version.
 */
final class FileComparison extends Layout implements ComparisonView.Owner {
    private static final Labels LABELS = Labels.of(FileComparison.class);
    private static final int POLL_MILLIS = 1000;
    private static final int TITLE_HEIGHT = 28;
    private static final int TITLE_INDENT = 14;

    private final DocumentEditor part;
    private final ComparedFile file;
    private final Composite host;
    private final Layout plainLayout;
    private final BlockEditor other;
    private final Composite titleRow;
    private final List<Caption> titles;
    private final ComparisonView view;
    private final Events.Subscription saving;
    private final Runnable poll = this::poll;
    private final Listener disposed = event -> release();
    private FileVersion version;
    private boolean reading;

    private FileComparison(DocumentEditor part, ComparedFile file, ComparedFile.Content content) {
        this.part = part;
        this.file = file;
        version = content.version();
        host = part.editor().getParent();
        plainLayout = host.getLayout();
        other = new BlockEditor(
                host,
                SWT.NONE,
                content.document(),
                part.engine().tools().config().withReadOnly(true));
        other.moveAbove(part.editor());
        file.folders().forEach(other.editor()::setFolder);
        view = new ComparisonView(other, part.editor(), Version.OLD, this);
        titleRow = new Composite(host, SWT.NO_FOCUS);
        ControlNames.name(titleRow, "compare.titles");
        titles = Stream.of(Version.values())
                .map(each -> new Caption(titleRow, style(), "compare.title", ACC.ROLE_LABEL))
                .toList();
        titleRow.addListener(SWT.Paint, event -> paintRule(event.gc));
        other.addListener(SWT.Settings, event -> showTitles());
        showTitles();
        saving = part.engine().changes().listen(change -> {
            if (!change.isEdit()) {
                showTitles();
                poll();
            }
        });
        host.addListener(SWT.Dispose, disposed);
        host.setLayout(this);
        host.layout(true, true);
        host.getDisplay().timerExec(POLL_MILLIS, poll);
        report(content);
    }

    /** Shows the comparison in the place of any earlier one, or tells the user why the file cannot be read. */
    static void open(DocumentEditor part, Path path) {
        ComparedFile file = new ComparedFile(path, part.formats());
        try {
            ComparedFile.Content content = BlockingWork.run(file.name(), file::read);
            if (!part.editor().isDisposed()) {
                if (part.editor().getParent().getLayout() instanceof FileComparison earlier) {
                    earlier.close();
                }
                new FileComparison(part, file, content).view.setFocus();
                return;
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    part.getSite().getShell(),
                    LABELS.get("compare.unreadable"),
                    InputException.describe(path.toString(), e));
        } catch (OperationCanceledException cancelled) {
            part.setFocus();
        }
        file.close();
    }

    private PageStyle style() {
        return view.pane(Version.OLD).style();
    }

    private boolean isOwnFile() {
        return part.file().map(own -> own.toAbsolutePath().normalize()).equals(Optional.of(file.path()));
    }

    @Override
    public String title(Version side) {
        return side == Version.OLD && isOwnFile()
                ? LABELS.get("compare.title.saved")
                : side == Version.OLD ? file.name() : LABELS.get("compare.title.own");
    }

    private void showTitles() {
        Color ground = style().palette().color(Ink.PAGE);
        titleRow.setBackground(ground);
        for (Version side : Version.values()) {
            String detail = side == Version.NEW
                    ? part.getPartName()
                    : isOwnFile() ? file.name() : String.valueOf(file.path().getParent());
            Caption caption = titles.get(side.ordinal());
            caption.setBackground(ground);
            caption.show(
                    new Caption.Content(Optional.empty(), title(side), detail),
                    side == Version.OLD ? file.path().toString() : part.getTitleToolTip());
        }
    }

    private void paintRule(GC gc) {
        int width = titleRow.getSize().x;
        style().palette().fill(gc, new Rectangle(0, TITLE_HEIGHT - 1, width, 1), 0, Ink.BORDER);
    }

    @Override
    public boolean mayBecomeEditable() {
        return true;
    }

    @Override
    public List<BarButton> buttons(ComparisonView shown) {
        String close = LABELS.get("compare.close");
        List<BarButton> buttons = new ArrayList<>();
        if (isOwnFile() && part.canMergeWithFile()) {
            buttons.add(new BarButton(
                    "merge",
                    LABELS.get("compare.merge"),
                    Optional.empty(),
                    () -> LABELS.get("compare.merge.disk.tip"),
                    () -> part.canMergeWithFile() && shown.pane(Version.NEW).isEditable(),
                    part::mergeWithFile));
        }
        buttons.add(new BarButton(
                "takeAll",
                LABELS.get("compare.takeAll"),
                Optional.empty(),
                () -> LABELS.get("compare.takeAll.tip"),
                () -> shown.hasChangesToTake() && shown.pane(Version.NEW).isEditable(),
                () -> shown.takeAll(Version.NEW)));
        buttons.add(new BarButton(
                "close", close, Optional.of(Palette.icon("close")), () -> close, () -> true, this::close));
        return buttons;
    }

    private void poll() {
        host.getDisplay().timerExec(POLL_MILLIS, poll);
        if (reading || !other.isVisible() || FileVersion.of(file.path()).equals(version)) {
            return;
        }
        reading = true;
        version = FileVersion.of(file.path());
        EditorThread thread = view.pane(Version.OLD).engine().thread();
        Job.createSystem("Read " + file.name(), (ICoreRunnable) monitor -> {
                    Runnable result = readAgain();
                    thread.post(() -> {
                        reading = false;
                        result.run();
                    });
                })
                .schedule();
    }

    /** Reads the file, and returns what the UI thread has to do about it. */
    private Runnable readAgain() {
        try {
            ComparedFile.Content content = file.read(new NullProgressMonitor());
            return () -> {
                view.render(Version.OLD, content.document());
                report(content);
            };
        } catch (IOException e) {
            return () -> other.editor()
                    .notifier()
                    .error(LABELS.get("compare.outdated", InputException.describe(file.name(), e)));
        }
    }

    private void report(ComparedFile.Content content) {
        if (!content.losses().isEmpty()) {
            other.editor().notifier().error(LossNotice.of(LABELS.get("compare.losses", file.name()), content.losses()));
        }
    }

    @Override
    protected Point computeSize(@Nullable Composite composite, int widthHint, int heightHint, boolean flush) {
        return part.editor().computeSize(widthHint, heightHint, flush);
    }

    /** The panes are equally wide, so that text which has not changed breaks into the same rows. */
    @Override
    protected void layout(@Nullable Composite composite, boolean flush) {
        Rectangle area = host.getClientArea();
        int width = Math.max(0, area.width - ConnectorStrip.WIDTH) / 2;
        int top = ChangeBar.HEIGHT + TITLE_HEIGHT;
        int height = Math.max(0, area.height - top);
        view.bar().setBounds(0, 0, area.width, ChangeBar.HEIGHT);
        titleRow.setBounds(0, ChangeBar.HEIGHT, area.width, TITLE_HEIGHT);
        titles.get(0).setBounds(TITLE_INDENT, 1, width - TITLE_INDENT, TITLE_HEIGHT - 2);
        titles.get(1).setBounds(area.width - width + TITLE_INDENT, 1, width - TITLE_INDENT, TITLE_HEIGHT - 2);
        other.setBounds(0, top, width, height);
        view.strip().setBounds(width, top, area.width - 2 * width, height);
        part.editor().setBounds(area.width - width, top, width, height);
    }

    private void release() {
        host.getDisplay().timerExec(-1, poll);
        saving.cancel();
        view.dispose();
        file.close();
    }

    /** Gives the document's editor the whole part again. */
    private void close() {
        part.editor().setFocus();
        host.removeListener(SWT.Dispose, disposed);
        host.setLayout(plainLayout);
        release();
        titleRow.dispose();
        other.dispose();
        host.layout(true, true);
    }
}
