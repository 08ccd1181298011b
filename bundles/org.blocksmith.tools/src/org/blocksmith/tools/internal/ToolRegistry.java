package org.blocksmith.tools.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.internal.declarations.Declaration;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.ExtensionKind;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.blocksmith.tools.internal.shared.Log;
import org.eclipse.core.runtime.ListenerList;

/** Keeps the tools that have been declared. A declaration that cannot be read is logged and skipped. */
abstract class ToolRegistry implements InstalledTools {
    private final List<Batch> batches = new ArrayList<>();
    private final Map<Contribution, String> failures = new ConcurrentHashMap<>();
    private final ListenerList<Runnable> listeners = new ListenerList<>();

    /** The declarations that came together, and that go together. */
    private record Batch(Object source, List<Contribution> read, List<Broken> unread) {}

    /** Runs a tool's {@code prepare}, which may be slow. */
    abstract void prepare(String name, Tool tool, Runnable work);

    /** Returns the tools that could be read. */
    final synchronized List<Contribution> add(Object source, ExtensionKind kind, List<Declaration> declarations) {
        Batch batch = new Batch(source, new ArrayList<>(), new ArrayList<>());
        for (Declaration declaration : declarations) {
            try {
                batch.read().add(Contribution.read(declaration, kind));
            } catch (IllegalArgumentException e) {
                String name = declaration.attribute("name").orElse(kind.point());
                batch.unread().add(new Broken(name, declaration.bundle(), String.valueOf(e.getMessage())));
                Log.error(
                        ToolRegistry.class, "Skipped " + name + " of " + declaration.bundle() + ": " + e.getMessage());
            }
        }
        remove(source);
        batches.add(batch);
        return batch.read();
    }

    final synchronized void remove(Object source) {
        for (Batch batch : List.copyOf(batches)) {
            if (batch.source().equals(source)) {
                batch.read().forEach(failures::remove);
                batches.removeIf(other -> other == batch);
            }
        }
    }

    @Override
    public final synchronized List<Contribution> installed() {
        List<Contribution> all = new ArrayList<>();
        for (Batch batch : batches) {
            all.addAll(batch.read());
        }
        all.sort(ToolRegistry::compare);
        return List.copyOf(all);
    }

    private static int compare(Contribution one, Contribution other) {
        int order = one.kind().compareTo(other.kind());
        order = order != 0 ? order : Integer.compare(one.order(), other.order());
        order = order != 0 ? order : one.name().compareTo(other.name());
        return order != 0 ? order : one.bundle().compareTo(other.bundle());
    }

    @Override
    public final synchronized List<Broken> broken() {
        return batches.stream().flatMap(batch -> batch.unread().stream()).toList();
    }

    @Override
    public final Optional<String> failure(Contribution tool) {
        return Optional.ofNullable(failures.get(tool));
    }

    @Override
    public final ConfiguredTools configure(EditorConfig config, long patienceMillis) {
        return new Toolkit(this, config, patienceMillis);
    }

    final void noteFailure(Contribution tool, String reason) {
        failures.put(tool, reason);
    }

    final ListenerList<Runnable> listeners() {
        return listeners;
    }
}
