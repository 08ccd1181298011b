package org.blocksmith.formats.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.formats.FormatContext;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;

/** What an import and an export have in common while they run. */
abstract class Transferring implements FormatContext {
    private final Transfer transfer;
    private final IProgressMonitor monitor;
    private final Set<Loss> told = new HashSet<>();

    Transferring(Transfer transfer, IProgressMonitor monitor) {
        this.transfer = transfer;
        this.monitor = monitor;
    }

    final List<Path> folders() {
        return transfer.folders();
    }

    @Override
    public final ToolSet tools() {
        return transfer.tools();
    }

    @Override
    public final IProgressMonitor monitor() {
        return monitor;
    }

    @Override
    public final String option(String name) {
        return transfer.options().getOrDefault(name, "");
    }

    @Override
    public void report(Loss loss) {
        if (told.add(loss)) {
            transfer.losses().accept(loss);
        }
    }
}
