package org.blocksmith.tools.internal.shared;

import java.util.function.Supplier;
import org.blocksmith.tools.ToolDescriptor;
import org.eclipse.jdt.annotation.Nullable;

/** A descriptor that is made when it is first asked for. Two threads may each make it, which does no harm. */
public final class LazyDescriptor {
    private final Supplier<ToolDescriptor> maker;
    private volatile @Nullable ToolDescriptor descriptor;

    LazyDescriptor(Supplier<ToolDescriptor> maker) {
        this.maker = maker;
    }

    ToolDescriptor get() {
        ToolDescriptor known = descriptor;
        if (known == null) {
            known = maker.get();
            descriptor = known;
        }
        return known;
    }
}
