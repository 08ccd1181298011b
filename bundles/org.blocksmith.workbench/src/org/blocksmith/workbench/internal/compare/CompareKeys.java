package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.keys.IBindingService;

/** Runs the commands that act within a comparison, and has their keys apply while the keyboard is in one. */
@NonNullByDefault({})
public final class CompareKeys extends AbstractHandler {
    static final String NEXT = "org.blocksmith.workbench.nextChange";
    static final String PREVIOUS = "org.blocksmith.workbench.previousChange";
    static final String TAKE_OVER = "org.blocksmith.workbench.takeOver";

    private static final String CONTEXT = "org.blocksmith.workbench.comparing";

    /** Activates the keys whenever the focus is in the composite. The result ends that. */
    static Runnable follow(Composite host, Consumer<Control> focused) {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        List<IContextActivation> activations = new ArrayList<>();
        Consumer<Control> update = focus -> {
            boolean inside = ComparisonView.around(focus).equals(ComparisonView.around(host)) && focus != null;
            if (inside && activations.isEmpty()) {
                activations.add(contexts.activateContext(CONTEXT));
            } else if (!inside) {
                activations.forEach(contexts::deactivateContext);
                activations.clear();
            }
            if (inside) {
                focused.accept(focus);
            }
        };
        Listener filter = event -> update.accept(event.widget instanceof Control control ? control : null);
        Display display = host.getDisplay();
        display.addFilter(SWT.FocusIn, filter);
        update.accept(display.getFocusControl());
        return () -> {
            display.removeFilter(SWT.FocusIn, filter);
            activations.forEach(contexts::deactivateContext);
        };
    }

    /** The text, followed by the key that is bound to the command. */
    static String withKey(String text, String command) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Stream.of(workbench.getService(IBindingService.class).getBindings())
                .filter(binding -> binding.getParameterizedCommand() != null
                        && binding.getParameterizedCommand().getId().equals(command))
                .max(Comparator.comparingInt(Binding::getType))
                .map(binding -> text + " (" + binding.getTriggerSequence().format() + ")")
                .orElse(text);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        ComparisonView.around(Display.getCurrent().getFocusControl()).ifPresent(view -> {
            switch (event.getCommand().getId()) {
                case NEXT -> view.step(1);
                case PREVIOUS -> view.step(-1);
                case TAKE_OVER -> view.takeOverCurrent(view.edited().version());
                default -> view.cycleFocus();
            }
        });
        return null;
    }
}
