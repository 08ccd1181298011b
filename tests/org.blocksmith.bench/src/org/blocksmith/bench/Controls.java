package org.blocksmith.bench;

import java.util.stream.Stream;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Finds controls, as a test driver does. Use it on the UI thread. */
final class Controls {
    private Controls() {}

    static Stream<Control> under(Control root) {
        return root instanceof Composite parent
                ? Stream.concat(Stream.of(root), Stream.of(parent.getChildren()).flatMap(Controls::under))
                : Stream.of(root);
    }

    static <T extends Control> T named(Stream<Control> controls, String name, Class<T> type) {
        return controls.filter(control -> ("blocksmith." + name).equals(control.getData(ControlNames.KEY)))
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No control is named " + name));
    }
}
