package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.blocksmith.model.internal.OrderedTasks;
import org.junit.jupiter.api.Test;

/** Work on several cores looks to its caller like work on one. */
class OrderedTasksTest {
    private final List<Integer> results = new ArrayList<>();

    @Test
    void resultsComeInOrderUpToTheFirstFailure() {
        assertThatThrownBy(() -> {
                    try (OrderedTasks<Integer> tasks = new OrderedTasks<>(true, results::add)) {
                        IntStream.range(0, 1000).forEach(number -> tasks.add(() -> Objects.checkIndex(number, 900)));
                        tasks.finish();
                    }
                })
                .hasMessageContaining("Index 900 ");
        assertThat(results).isEqualTo(IntStream.range(0, 900).boxed().toList());
    }

    @Test
    void workThatIsNotSharedIsDoneAtOnceByTheCaller() {
        List<Thread> threads = new ArrayList<>();
        try (OrderedTasks<Thread> tasks = new OrderedTasks<>(false, threads::add)) {
            tasks.add(Thread::currentThread);
            assertThat(threads).containsExactly(Thread.currentThread());
        }
    }

    @Test
    void closingStopsADaemonAtItsNextCheckpointAndWaitsForIt() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        AtomicBoolean hasStopped = new AtomicBoolean();
        try (OrderedTasks<Integer> tasks = new OrderedTasks<>(true, results::add)) {
            tasks.add(() -> {
                worker.complete(Thread.currentThread());
                try {
                    while (true) {
                        tasks.checkpoint(() -> results.add(-1));
                    }
                } catch (CancellationException closed) {
                    hasStopped.set(true);
                    return 0;
                }
            });
            assertThat(worker.join().isDaemon()).isTrue();
        }
        assertThat(hasStopped).isTrue();
        assertThat(results).isEmpty();
    }
}
