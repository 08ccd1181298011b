package org.blocksmith.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Runs programs outside the checkout, and fails with their output if they do. */
final class Programs {
    /** A JVM that lives for seconds loses more by its optimizing compiler than it gains. */
    static final String SHORT_RUN = "-XX:TieredStopAtLevel=1";

    private Programs() {}

    static Process start(Path folder, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("BLOCKSMITH_HOME", folder.resolve("home").toString());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("BLOCKSMITH_OPTS", "-Dp2.httpRule=allow -Duser.language=en " + SHORT_RUN);
        // Preparing the direct start takes seconds after each change to an installation, so only its own tests ask for
        // it.
        builder.environment().put("BLOCKSMITH_DIRECT", "off");
        builder.environment().merge("MAVEN_OPTS", SHORT_RUN, (own, more) -> own + " " + more);
        return builder.redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("output").toFile()))
                .start();
    }

    /** Returns what the program printed. */
    static String run(int code, Path folder, Object... command) throws IOException, InterruptedException {
        return run(List.of(code), folder, command);
    }

    static String run(List<Integer> codes, Path folder, Object... command) throws IOException, InterruptedException {
        Files.deleteIfExists(folder.resolve("output"));
        Process process = start(folder, command);
        boolean ended = process.waitFor(10, TimeUnit.MINUTES);
        kill(process);
        String output = Files.readString(folder.resolve("output"));
        assertThat(ended ? process.exitValue() : -1)
                .as(Arrays.toString(command) + "\n" + output)
                .isIn(codes);
        return output;
    }

    static void kill(Process process) throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        children.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        children.forEach(child -> child.onExit().join());
    }

    /** Waits for a window with this title, and gives it the keyboard. */
    static void activate(Path folder, String title) throws Exception {
        // A search fails if some window closes meanwhile, so it is repeated.
        await("the window " + title, Duration.ofSeconds(90), () -> {
            Process search = start(
                    folder,
                    "timeout",
                    20,
                    "xdotool",
                    "search",
                    "--onlyvisible",
                    "--name",
                    title,
                    "windowactivate",
                    "--sync");
            return search.waitFor() == 0;
        });
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        await(what, Duration.ofSeconds(60), condition);
    }

    private static void await(String what, Duration patience, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + patience.toNanos();
        while (!condition.call()) {
            assertThat(System.nanoTime() - end).as(what).isNegative();
            LockSupport.parkNanos(50_000_000);
        }
    }
}
