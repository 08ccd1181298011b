package org.blocksmith.live.ui.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.BackgroundWork;
import org.blocksmith.live.internal.room.RefusedTokenException;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Asks for a room, and then shows the progress of entering it. It is not modal, so the user can go on writing meanwhile. It
 * stays open after a failure, with the entries there to be corrected.
 */
@NonNullByDefault({})
final class RoomDialog extends Dialog {
    private static final Labels LABELS = Labels.of(RoomDialog.class);
    private static final int JOIN_INSTEAD = IDialogConstants.CLIENT_ID;

    private final IWorkbenchPage page;
    private final Errand errand;
    private final String address;
    private RoomForm form;
    private ProgressBar bar;
    private Optional<Progress> running = Optional.empty();

    RoomDialog(IWorkbenchPage page, Errand errand, String address) {
        super(page.getWorkbenchWindow().getShell());
        this.page = page;
        this.errand = errand;
        this.address = address;
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS | getDefaultOrientation());
        setBlockOnOpen(false);
    }

    /** Opens the dialog, unless one waits for entries already. That is closed first, as the user has changed their mind. */
    void show() {
        Stream.of(getParentShell().getShells())
                .filter(shell -> shell.getData() instanceof RoomDialog other && other.running.isEmpty())
                .forEach(Shell::close);
        open();
        form.takeFocus();
    }

    /** Opens the dialog, and begins at once with the address that it was given. */
    void start() {
        open();
        okPressed();
    }

    /** Closes the dialog when the control is disposed. */
    void closeWith(Control control) {
        Listener close = event -> close();
        control.addListener(SWT.Dispose, close);
        getShell().addListener(SWT.Dispose, event -> {
            if (!control.isDisposed()) {
                control.removeListener(SWT.Dispose, close);
            }
        });
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(LABELS.get(errand.key() + ".title"));
        shell.addListener(SWT.Dispose, event -> running.ifPresent(progress -> progress.setCanceled(true)));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        form = new RoomForm(parent, LABELS.get(errand.key() + ".introduction"), address, errand instanceof TokenErrand);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        bar = new ProgressBar(form, SWT.INDETERMINATE);
        ControlNames.name(bar, "room.progress");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(bar);
        bar.setVisible(false);
        form.onEdit(() -> offerToJoin(false));
        return form;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, JOIN_INSTEAD, LABELS.get("share.joinInstead"), false)
                .setVisible(false);
        createButton(parent, IDialogConstants.OK_ID, LABELS.get(errand.key() + ".button"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, LABELS.get("cancel"), false);
        getButton(JOIN_INSTEAD).moveAbove(null);
        ((GridLayout) parent.getLayout()).makeColumnsEqualWidth = false;
    }

    private void offerToJoin(boolean on) {
        getButton(JOIN_INSTEAD).setVisible(on);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == JOIN_INSTEAD) {
            run(new JoinErrand(page, Optional.empty()));
        } else {
            super.buttonPressed(id);
        }
    }

    @Override
    protected void okPressed() {
        run(errand);
    }

    private void run(Errand chosen) {
        form.read().filter(any -> running.isEmpty()).ifPresent(request -> {
            BackgroundWork.Task<Errand.Outcome> task = chosen.prepare(request);
            Progress progress = new Progress(getShell().getDisplay());
            setRunning(Optional.of(progress));
            form.show(LABELS.get("form.working", request.address().host()), false);
            Job.createSystem(getShell().getText(), (ICoreRunnable) monitor -> progress.post(attempt(task, progress)))
                    .schedule();
        });
    }

    /** Does the work, and returns what the UI thread has to do about it. */
    private Runnable attempt(BackgroundWork.Task<Errand.Outcome> task, Progress progress) {
        try {
            Errand.Outcome outcome = task.run(progress);
            return () -> {
                boolean wanted = !progress.isCanceled();
                close();
                (wanted ? outcome.finish() : outcome.abandon()).run();
            };
        } catch (IOException e) {
            return () -> failed(InputException.cause(e), e);
        } catch (OperationCanceledException cancelled) {
            return this::close;
        } catch (RuntimeException e) {
            ILog.of(RoomDialog.class).error("Cannot enter the room", e);
            return () -> failed(String.valueOf(e.getMessage()), e);
        }
    }

    private void failed(String message, Exception cause) {
        if (!form.isDisposed()) {
            setRunning(Optional.empty());
            form.fail(message, cause instanceof RefusedTokenException);
            offerToJoin(cause instanceof OccupiedRoomException);
        }
    }

    private void setRunning(Optional<Progress> now) {
        running = now;
        offerToJoin(false);
        bar.setVisible(now.isPresent());

        form.setEditable(now.isEmpty());
        getButton(IDialogConstants.OK_ID).setEnabled(now.isEmpty());
        getShell().setDefaultButton(getButton(IDialogConstants.OK_ID));
    }

    /** Shows in the dialog what the work says that it is doing. */
    private final class Progress extends NullProgressMonitor {
        private final Display display;
        private volatile String shown = "";
        private volatile String task = "";
        private volatile int total;
        private volatile int done;

        Progress(Display display) {
            this.display = display;
        }

        void post(Runnable code) {
            if (!display.isDisposed()) {
                display.asyncExec(code);
            }
        }

        @Override
        public void beginTask(String name, int work) {
            task = name;
            total = work;
            done = 0;
            subTask(name);
        }

        @Override
        public void worked(int work) {
            done += work;
            if (total > 0 && task != null && !task.isEmpty()) {
                subTask(LABELS.get("form.percent", task, Math.min(100, 100L * done / total)));
            }
        }

        @Override
        public void subTask(String name) {
            if (name != null && !name.isEmpty() && !name.equals(shown)) {
                shown = name;
                post(() -> {
                    if (!form.isDisposed() && running.equals(Optional.of(this))) {
                        form.show(name, false);
                    }
                });
            }
        }
    }
}
