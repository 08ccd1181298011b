package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.blocksmith.editing.internal.BackgroundWork;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.workbench.internal.BlockingWork;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;

/**
 * The two ways in which import, export and a huge paste show their progress, with work that lasts until it is
 * cancelled.
 */
class LongWorkTest extends UiTest {
    private final AtomicBoolean stopped = new AtomicBoolean();
    private final BackgroundWork.Task<String> endless = monitor -> {
        while (!monitor.isCanceled()) {
            LockSupport.parkNanos(5_000_000);
        }
        stopped.set(true);
        return "result";
    };

    @Test
    void writingGoesOnBesideBackgroundWorkUntilItIsCancelled() {
        open("a|");
        Driver.run(() -> editor.background().run("Exporting", endless, editor::type));
        expectNotice("Exporting");
        Driver.type("b");
        expect("ab|");

        Driver.click("notice.cancel");
        Driver.await(() -> assertThat(stopped).isTrue());
        awaitFocus();
        Driver.type("c");
        expect("abc|");
        assertThat(Driver.get(() -> Driver.named("notice"))).isEmpty();
    }

    @Test
    void workThatTheUserWaitsForIsCancelledInItsDialog() {
        CompletableFuture<String> result = CompletableFuture.completedFuture("Importing")
                .thenApplyAsync(this::waitFor, Driver.display()::asyncExec);
        Driver.answer("Importing", "Cancel");
        Driver.await(() -> assertThat(stopped).isTrue());
        Driver.await(() -> assertThat(result).isCompletedWithValue("cancelled"));
    }

    private String waitFor(String title) {
        try {
            return BlockingWork.run(title, endless);
        } catch (OperationCanceledException e) {
            return "cancelled";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
