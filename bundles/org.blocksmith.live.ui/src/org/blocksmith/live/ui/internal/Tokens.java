package org.blocksmith.live.ui.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.model.Labels;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;

/** The tokens of rooms, encrypted in Eclipse's secure storage. That may ask for its password, so keep off the UI thread. */
public final class Tokens {
    private static final Labels LABELS = Labels.of(Tokens.class);
    private static final String NODE = "org.blocksmith.live/tokens";

    private final Supplier<Optional<ISecurePreferences>> storage;

    public Tokens(Supplier<Optional<ISecurePreferences>> storage) {
        this.storage = storage;
    }

    static Tokens ofUser() {
        return new Tokens(() -> Optional.ofNullable(SecurePreferencesFactory.getDefault()));
    }

    /** The token that is kept for the room. The storage is unlocked only if there is one. */
    public Optional<String> find(RoomAddress address, Consumer<String> problem) {
        try {
            Optional<ISecurePreferences> node =
                    storage.get().filter(root -> root.nodeExists(NODE)).map(root -> root.node(NODE));
            return node.isEmpty()
                    ? Optional.empty()
                    : Optional.ofNullable(node.get().get(address.toString(), null));
        } catch (StorageException | SecurityException | IllegalStateException e) {
            problem.accept(LABELS.get("token.unread", String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    public void keep(RoomAddress address, String token, Consumer<String> problem) {
        try {
            ISecurePreferences node = storage.get()
                    .orElseThrow(() -> new IOException(LABELS.get("token.noStorage")))
                    .node(NODE);
            node.put(address.toString(), token, true);
            node.flush();
        } catch (StorageException | IOException | SecurityException | IllegalStateException e) {
            problem.accept(LABELS.get("token.unkept", String.valueOf(e.getMessage())));
        }
    }
}
