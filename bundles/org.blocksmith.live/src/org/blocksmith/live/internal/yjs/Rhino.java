package org.blocksmith.live.internal.yjs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Script;

/** Sets up the JavaScript engine, and compiles the bundle's script once for all rooms of the process. */
final class Rhino {
    private static final String SCRIPT = "/js/target/room.js";
    private static final int INSTRUCTIONS_BETWEEN_CHECKS = 1_000_000;
    private static final ContextFactory FACTORY = new WatchedContexts();

    private static @Nullable Script compiled;

    private Rhino() {}

    /** Gives the present thread a context. The watch is run now and then during a script, and may throw to end it. */
    static Context enter(Runnable watch) {
        // Rhino finds its regular expressions through this loader.
        Thread.currentThread().setContextClassLoader(Rhino.class.getClassLoader());
        Context context = FACTORY.enterContext();
        context.setLanguageVersion(Context.VERSION_ES6);
        context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
        context.setGeneratingSource(false);
        context.putThreadLocal(WatchedContexts.class, watch);
        return context;
    }

    static synchronized Script script(Context context) {
        Script script = compiled;
        if (script == null) {
            script = context.compileString(source(), "room.js", 1, null);
            compiled = script;
        }
        return script;
    }

    private static String source() {
        try (InputStream in = Rhino.class.getResourceAsStream(SCRIPT)) {
            if (in == null) {
                throw new IOException("The build has not made " + SCRIPT);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @NonNullByDefault({})
    private static final class WatchedContexts extends ContextFactory {
        @Override
        protected void observeInstructionCount(Context context, int count) {
            ((Runnable) context.getThreadLocal(WatchedContexts.class)).run();
        }
    }
}
