package org.blocksmith.tools.internal.shared;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.ToolboxEntry;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;

/** One tool in one editor: its configuration, and its instance once that is needed. */
public final class ConfiguredTool<T extends Tool> {
    private static final Labels LABELS = Labels.of(ConfiguredTool.class);

    /** A server may meet failing blocks without end, so only so many are remembered. */
    private static final int LOGGED_SUBJECTS = 1000;

    private final Owner owner;
    private final Contribution contribution;
    private final Class<T> type;
    private final JsonObject settings;
    private final String name;
    private final LazyDescriptor descriptor = new LazyDescriptor(this::describe);

    private final CompletableFuture<Optional<T>> prepared = new CompletableFuture<>();
    private final AtomicBoolean started = new AtomicBoolean();

    /** The latest subjects that have been logged, oldest first. */
    private final Set<String> logged = new LinkedHashSet<>();

    private volatile @Nullable String styleSheet;
    private volatile boolean awaited;
    private volatile String failure = "";

    /** The set that a tool belongs to. */
    public interface Owner {
        /** How long a call waits for a tool to prepare. */
        long patienceMillis();

        /** Runs the work that prepares a tool. Code of the tool's own does not run on the UI thread. */
        void prepare(String name, Tool tool, Runnable work);

        /** A tool that a call has stopped waiting for is now ready, or has failed. */
        void preparedLate();

        void failedToLoad(Contribution tool, String reason);
    }

    public ConfiguredTool(Owner owner, Contribution contribution, Class<T> type, String name, JsonObject settings) {
        this.owner = owner;
        this.contribution = contribution;
        this.type = type;
        this.settings = settings;
        this.name = name;
    }

    private ToolDescriptor describe() {
        ToolDescriptor declared = contribution.descriptor();
        return new ToolDescriptor(
                name,
                declared.kind(),
                declared.title(),
                declared.icon(),
                settings.has("shortcut") ? settings.text("shortcut") : declared.shortcut(),
                toolbox(declared),
                declared.bundle(),
                declared.version());
    }

    /**
     * The toolbox entries as they are configured. What an entry leaves out is taken from the declared entry at the same
     * index.
     */
    private List<ToolboxEntry> toolbox(ToolDescriptor declared) {
        Json listed = settings.get("toolbox");
        if (listed == JsonNull.NULL || listed == JsonBoolean.TRUE) {
            return declared.toolbox();
        }
        List<ToolboxEntry> entries = new ArrayList<>();
        for (Json item : listed instanceof JsonObject ? JsonArray.of(listed) : listed.asArray()) {
            JsonObject entry = item.asObject();
            ToolboxEntry base = entries.size() < declared.toolbox().size()
                    ? declared.toolbox().get(entries.size())
                    : new ToolboxEntry(declared.title(), declared.icon(), JsonObject.EMPTY);
            entries.add(new ToolboxEntry(
                    entry.has("title") ? entry.text("title") : base.title(),
                    entry.has("icon") ? Optional.of(new Icon(URI.create(entry.text("icon")))) : base.icon(),
                    entry.has("data") ? entry.object("data") : base.data()));
        }
        return List.copyOf(entries);
    }

    public String name() {
        return name;
    }

    public ToolDescriptor descriptor() {
        return descriptor.get();
    }

    public Contribution contribution() {
        return contribution;
    }

    /** The tool's entry in the editor's configuration. */
    public JsonObject settings() {
        return settings;
    }

    /** A message for each key of the tool's config that it does not read. The tool is not loaded to find out. */
    public List<String> warnings() {
        String known = String.join(", ", contribution.configKeys());
        return contribution.unknownKeys(settings.object("config")).stream()
                .map(key -> "tools." + name() + ".config." + key)
                .map(key -> known.isEmpty()
                        ? LABELS.get("config.takesNone", key)
                        : LABELS.get("config.ignored", key, known))
                .toList();
    }

    /** The text of the style sheet that the tool declares for exports. It is read once. */
    public String styleSheet() throws IOException {
        String known = styleSheet;
        if (known == null) {
            String path = contribution.css();
            try (InputStream in = contribution
                    .entry(path)
                    .orElseThrow(() -> new IOException(path))
                    .openStream()) {
                known = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            }
            styleSheet = known;
        }
        return known;
    }

    /** Why the tool failed to load; empty if it has not. */
    public String failure() {
        return failure;
    }

    /**
     * The prepared tool. The first call loads it, and waits for it as long as the owner allows. It is empty until it is
     * ready.
     */
    public Optional<T> instance() {
        if (!prepared.isDone() && started.compareAndSet(false, true)) {
            start();
        }
        if (!prepared.isDone() && !awaited) {
            try {
                prepared.get(owner.patienceMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException slow) {
                awaited = true;
                prepared.thenRunAsync(owner::preparedLate);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return prepared.getNow(Optional.empty());
    }

    /** The same for a background thread, which waits as long as it takes. */
    public Optional<T> await() {
        if (started.compareAndSet(false, true)) {
            start();
        }
        return prepared.join();
    }

    private void start() {
        try {
            T tool = type.cast(contribution.createTool());
            owner.prepare(name(), tool, () -> prepare(tool));
        } catch (RuntimeException | LinkageError | AssertionError e) {
            fail(e);
        }
    }

    private void prepare(T tool) {
        try {
            tool.prepare(settings.object("config"));
            prepared.complete(Optional.of(tool));
        } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            fail(e);
        } finally {
            prepared.complete(Optional.empty());
        }
    }

    private void fail(Throwable cause) {
        failure = reason(cause);
        try {
            owner.failedToLoad(contribution, failure);
            log("", cause);
        } finally {
            // Other threads may be waiting for the tool.
            prepared.complete(Optional.empty());
        }
    }

    /** Asks the tool. The answer is {@code fallback} if the tool is not available or throws. */
    public <R> R ask(Function<T, R> question, R fallback) {
        Optional<T> tool = instance();
        return tool.isEmpty() ? fallback : guard("", () -> question.apply(tool.get()), reason -> fallback);
    }

    /**
     * Runs a tool's code. If it throws or answers null, that is logged once for each {@code subject}, and
     * {@code failed} gets the reason.
     */
    public <R> R guard(String subject, Supplier<R> code, Function<String, R> failed) {
        try {
            return Objects.requireNonNull(code.get(), "the tool answered null");
        } catch (OperationCanceledException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            log(subject, e);
            return failed.apply(reason(e));
        }
    }

    private void log(String subject, Throwable cause) {
        if (isNews(subject)) {
            Log.error(
                    ConfiguredTool.class,
                    LABELS.get("tool.failed", name(), contribution.bundle(), reason(cause)),
                    cause);
        }
    }

    private boolean isNews(String subject) {
        synchronized (logged) {
            boolean isNews = logged.add(subject);
            if (logged.size() > LOGGED_SUBJECTS) {
                logged.remove(logged.iterator().next());
            }
            return isNews;
        }
    }

    private static String reason(Throwable cause) {
        return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    }

    /** Resets the tool, as soon as it has been prepared. */
    public void close() {
        prepared.thenAccept(tool -> tool.ifPresent(ready -> guard(
                "reset",
                () -> {
                    ready.reset();
                    return true;
                },
                reason -> false)));
    }
}
