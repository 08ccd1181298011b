package org.blocksmith.live.ui.internal;

import java.util.Optional;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.model.InputException;
import org.blocksmith.workbench.internal.RoomAccess;
import org.blocksmith.workbench.internal.RoomNote;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;

/** Carries out the answers to the workbench's offers to rejoin a room. */
public record Rejoining(IWorkbenchPage page) implements RoomAccess {
    @Override
    public void rejoin(RoomNote note) {
        new RoomDialog(page, new JoinErrand(page, Optional.of(note)), note.address()).start();
    }

    @Override
    public void discard(RoomNote note) {
        try {
            RoomAddress address = RoomAddress.parse(note.address());
            RoomStates.closeLater(() -> RoomStates.forget(address));
        } catch (InputException e) {
            ILog.of(Rejoining.class).warn("The note of " + note.title() + " names no room", e);
        }
    }

    /** Adapts a workbench page. */
    @NonNullByDefault({})
    public static final class Factory implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object adaptable, Class<T> type) {
            return type.cast(adaptable instanceof IWorkbenchPage page ? new Rejoining(page) : null);
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {RoomAccess.class};
        }
    }
}
