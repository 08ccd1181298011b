package org.blocksmith.live.ui.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ILog;

/**
 * Shows a room's messages as the editor's notices. They come unasked, so none takes the place of a question, and a room that
 * keeps failing gets only one notice in a while. All problems are in the log.
 */
public final class RoomNotices {
    private static final Labels LABELS = Labels.of(RoomNotices.class);
    private static final int RETRY_MILLIS = 500;
    private static final int HINT_MILLIS = 12_000;
    private static final Duration QUIET = Duration.ofSeconds(15);
    private static final int REMEMBERED = 200;
    private static final int LONGEST = 400;

    private final Page page;
    private final Runnable serve = this::serve;
    private final Set<String> told = new HashSet<>();
    private final Deque<Runnable> questions = new ArrayDeque<>();
    private final List<Runnable> withdrawals = new ArrayList<>();
    private Optional<String> problem = Optional.empty();
    private int further;
    private long quietUntil = System.nanoTime();
    private boolean showsProblem;

    public RoomNotices(Page page) {
        this.page = page;
    }

    /** A problem is told once. Those that follow it closely are counted. */
    public void problem(String message) {
        if (told.size() >= REMEMBERED) {
            told.clear();
        }
        if (told.add(message)) {
            ILog.of(RoomNotices.class).warn(message);
            further += problem.isPresent() ? 1 : 0;
            problem = problem.or(() -> Optional.of(shortened(message)));
            serve();
        }
    }

    /** Part of a message may be the server's own words. */
    static String shortened(String message) {
        return message.length() <= LONGEST ? message : message.substring(0, TextUnit.snap(message, LONGEST)) + "\u2026";
    }

    /** Asks when no other question is open. The result takes the question back, whether it is shown or still waiting. */
    Runnable ask(String message, Notices.Choice choice) {
        Runnable[] close = {() -> {}};
        Runnable question = () -> close[0] = page.notices().choose(shortened(message), List.of(choice));
        Runnable withdraw = () -> {
            questions.remove(question);
            close[0].run();
        };
        questions.add(question);
        withdrawals.add(withdraw);
        serve();
        return withdraw;
    }

    /** Offers something for a while. */
    void hint(String message, Notices.Choice choice) {
        page.getDisplay().timerExec(HINT_MILLIS, ask(message, choice));
    }

    /** Says something in passing, unless the corner is taken by what matters more. */
    void mention(String message) {
        if (!page.notices().isAsking() && !(showsProblem && System.nanoTime() - quietUntil < 0)) {
            page.notices().show(message);
        }
    }

    private void serve() {
        if (page.isDisposed()) {
            return;
        }
        if (!page.notices().isAsking() && !questions.isEmpty()) {
            questions.remove().run();
        } else if (!page.notices().isAsking() && problem.isPresent() && System.nanoTime() - quietUntil >= 0) {
            page.notices().error(further == 0 ? problem.get() : LABELS.get("problem.more", problem.get(), further));
            problem = Optional.empty();
            further = 0;
            showsProblem = true;
            quietUntil = System.nanoTime() + QUIET.toNanos();
        }
        if (!questions.isEmpty() || problem.isPresent()) {
            page.getDisplay().timerExec(RETRY_MILLIS, serve);
        }
    }

    /** Takes all questions back. A problem that is waiting is still told. */
    void close() {
        withdrawals.forEach(Runnable::run);
    }
}
