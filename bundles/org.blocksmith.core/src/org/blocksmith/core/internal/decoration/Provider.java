package org.blocksmith.core.internal.decoration;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.FieldSnapshot;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** One decorator in one editor, with the job that asks it and with its answers. The job's thread uses only {@link #ask}. */
final class Provider {
    private final Optional<ConfiguredTool<Decorator>> declared;
    private final Supplier<Optional<Decorator>> decorator;
    private final Job job;
    private final AtomicBoolean connected = new AtomicBoolean();
    private final Runnable outdated;
    private volatile List<List<FieldSnapshot>> wanted = List.of();
    final Answers answers = new Answers();

    /**
     * @param outdated may be run by the decorator, on any thread
     * @param answered is called on the job's thread for each batch of fields
     */
    Provider(
            Optional<ConfiguredTool<Decorator>> declared,
            Supplier<Optional<Decorator>> decorator,
            Consumer<Provider> outdated,
            Listener answered) {
        this.declared = declared;
        this.decorator = decorator;
        this.outdated = () -> outdated.accept(this);
        job = Job.createSystem("Decorate " + declared.map(ConfiguredTool::name).orElse("matches"), (ICoreRunnable)
                monitor -> {
                    List<List<FieldSnapshot>> batches = wanted;
                    for (List<FieldSnapshot> fields : batches) {
                        Map<FieldSnapshot, List<Decoration>> found = new IdentityHashMap<>();
                        for (int i = 0; i < fields.size() && batches == wanted; i++) {
                            FieldSnapshot field = fields.get(i);
                            found.put(field, ask(tool -> within(field, tool.decorate(field))));
                        }
                        answered.answered(this, found);
                    }
                });
        job.setPriority(Job.DECORATE);
    }

    /** Is told what a decorator has said. */
    @FunctionalInterface
    interface Listener {
        void answered(Provider provider, Map<FieldSnapshot, List<Decoration>> found);
    }

    private static List<Decoration> within(FieldSnapshot field, List<Decoration> found) {
        return found.stream()
                .map(each -> new Decoration(
                        Math.max(field.from(), each.from()),
                        Math.min(field.to(), each.to()),
                        Objects.requireNonNull(each.style()),
                        Objects.requireNonNull(each.ink()),
                        Objects.requireNonNull(each.message())))
                .filter(each -> each.from() < each.to())
                .toList();
    }

    Optional<ConfiguredTool<Decorator>> declared() {
        return declared;
    }

    /** Whether the decorator is to be asked about such a field. It is not loaded to find out. */
    boolean wants(DecoratedField field) {
        return declared.map(tool -> !field.content().isStub()
                        && switch (tool.contribution().attribute("fields")) {
                            case "source" -> !field.content().sourceLanguage().isEmpty();
                            case "prose" ->
                                !field.monospace()
                                        && field.content().sourceLanguage().isEmpty();
                            default -> true;
                        })
                .orElse(true);
    }

    /** Has the job ask about these fields instead of any that it has not reached yet. The visible ones are answered first. */
    void request(List<FieldSnapshot> visible, List<FieldSnapshot> ahead) {
        wanted = List.of(visible, ahead);
        if (!visible.isEmpty() || !ahead.isEmpty()) {
            job.schedule();
        }
    }

    /** Loads the decorator if need be, and asks it. If that fails, the answer is an empty list. Never call it on the UI thread. */
    <T> List<T> ask(Function<Decorator, List<T>> question) {
        return decorator
                .get()
                .map(tool -> {
                    Supplier<List<T>> asking = () -> {
                        if (connected.compareAndSet(false, true)) {
                            tool.connect(outdated);
                        }
                        return question.apply(tool);
                    };
                    return declared.map(configured -> configured.guard("", asking, reason -> List.<T>of()))
                            .orElseGet(asking);
                })
                .orElse(List.of());
    }
}
