package org.blocksmith.workbench.internal.compare;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.blocksmith.tools.Icon;

/**
 * A button of a comparison's toolbar.
 *
 * @param name by which tests find it
 * @param icon is shown in the place of the title
 * @param tooltip is asked each time, since the key that it names can be changed
 */
record BarButton(
        String name,
        String title,
        Optional<Icon> icon,
        Supplier<String> tooltip,
        BooleanSupplier enabled,
        Runnable action) {}
