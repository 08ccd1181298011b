package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.Notifier;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;

/** Messages, questions and progress, in the page's bottom corner. A new one takes the place of the last. */
public final class Notices implements Notifier {
    private static final Labels LABELS = Labels.of(Notices.class);
    private static final int SHOWN_MILLIS = 6000;
    /** Work that ends sooner than this is not worth a message. */
    private static final int PROGRESS_DELAY_MILLIS = 400;

    private static final int MAX_WIDTH = 360;
    private static final int STACKED_HEIGHT = 90;
    /** A message that asks nothing has its text and the button that closes it. */
    private static final int PLAIN_CONTROLS = 2;

    private final OverlayStage stage;
    private @Nullable Panel shown;

    /** An answer to a question. The key names its button. */
    public record Choice(String key, String title, Runnable action) {}

    Notices(OverlayStage stage) {
        this.stage = stage;
    }

    Optional<Panel> shown() {
        Panel panel = shown;
        return panel == null || panel.isDisposed() ? Optional.empty() : Optional.of(panel);
    }

    /**
     * Moves the keyboard to the message's first button, and returns false if there is none. A message never takes the
     * keyboard by itself, since a key that was being typed could answer it.
     */
    boolean focus() {
        return shown().flatMap(panel -> Stream.of(panel.getChildren())
                        .filter(FlatButton.class::isInstance)
                        .findFirst())
                .map(Control::forceFocus)
                .orElse(false);
    }

    /** Whether a question is waiting for its answer, so that a message which can wait should not take its place. */
    public boolean isAsking() {
        return shown().filter(panel -> panel.getChildren().length > PLAIN_CONTROLS)
                .isPresent();
    }

    private Panel open(String message, Ink ink, Consumer<Panel> controls) {
        shown().ifPresent(Panel::close);
        Panel panel = new Panel(stage, "notice", message, ACC.ROLE_ALERT) {
            @Override
            void follow() {
                place(12, Integer.MAX_VALUE, fittingSize());
            }
        };
        Label label = panel.label(panel, message);
        label.setForeground(stage.palette().color(ink));
        label.setLayoutData(GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .indent(4, 0)
                .hint(Math.min(MAX_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8), SWT.DEFAULT)
                .create());
        controls.accept(panel);
        panel.button("notice.close", LABELS.get("close"), Optional.of(Palette.icon("close")), panel::escape);
        panel.setLayout(Panel.grid(panel.getChildren().length, 8));
        stackIfNarrow(panel, label);
        panel.claimRoomBesideText();
        panel.follow();
        shown = panel;
        return panel;
    }

    /** In a narrow page that is high enough, a question gets a row of its own over its controls. */
    private void stackIfNarrow(Panel panel, Label label) {
        int controls = panel.getChildren().length - 1;
        Rectangle area = stage.page().getClientArea();
        if (controls > 1
                && panel.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > area.width
                && (stage.room().grows() || area.height >= STACKED_HEIGHT)) {
            ((GridData) label.getLayoutData()).horizontalSpan = controls;
            panel.setLayout(Panel.grid(controls, 8));
        }
    }

    @Override
    public void show(String message) {
        Panel panel = open(message, Ink.TEXT, none -> {});
        Runnable close = panel::close;
        Display display = stage.page().getDisplay();
        display.timerExec(SHOWN_MILLIS, close);
        panel.addListener(SWT.Dispose, event -> display.timerExec(-1, close));
    }

    @Override
    public void error(String message) {
        open(message, Ink.DANGER, none -> {});
    }

    @Override
    public void confirm(String message, String button, Runnable action) {
        choose(message, List.of(new Choice("confirm", button, action)));
    }

    /** Asks a question that has several answers. Returns what takes the question back if it is still shown. */
    public Runnable choose(String message, List<Choice> choices) {
        Panel question = open(
                message,
                Ink.TEXT,
                panel -> choices.forEach(choice -> panel.button(
                        "notice." + choice.key(),
                        choice.title(),
                        Optional.empty(),
                        () -> answer(panel, choice.action()))));
        return question::close;
    }

    @Override
    public void prompt(String message, String initial, Consumer<String> answer) {
        List<Text> created = new ArrayList<>();
        open(message, Ink.TEXT, panel -> {
            Text box = panel.textBox("notice.input", "", 260);
            AccessibleControls.name(box, () -> message);
            TabCycle.join(box);

            box.setText(initial);
            box.selectAll();
            Runnable confirm = () -> answer(panel, () -> answer.accept(box.getText()));
            box.addListener(SWT.DefaultSelection, event -> confirm.run());
            panel.button("notice.confirm", LABELS.get("inline.apply"), Optional.of(Palette.icon("check")), confirm);
            created.add(box);
        });
        shown().ifPresent(Panel::reveal);
        created.forEach(Text::setFocus);
    }

    private static void answer(Panel panel, Runnable action) {
        panel.escape();
        SafeRunner.run(action::run);
    }

    /** Shows a job that takes long, with a button that cancels it. */
    public void showProgress(Job job) {
        Display display = stage.page().getDisplay();
        display.timerExec(PROGRESS_DELAY_MILLIS, () -> {
            if (!stage.page().isDisposed() && job.getState() != Job.NONE) {
                watch(job, open(job.getName(), Ink.TEXT, panel -> {
                    new ProgressBar(panel, SWT.INDETERMINATE);
                    panel.button(
                            "notice.cancel", LABELS.get("cancel"), Optional.empty(), () -> answer(panel, job::cancel));
                }));
            }
        });
    }

    private static void watch(Job job, Panel panel) {
        if (job.getState() == Job.NONE) {
            panel.close();
        } else if (!panel.isDisposed()) {
            panel.getDisplay().timerExec(100, () -> watch(job, panel));
        }
    }
}
