package org.blocksmith.live.internal.yjs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;
import org.mozilla.javascript.typedarrays.NativeUint8Array;

/**
 * One Y.Doc and its awareness, which is called presence here. Each method calls its namesake in {@code room.js}. Only the
 * thread that created it may use it.
 */
public final class SharedDoc implements AutoCloseable {
    private final Context context;
    private final Scriptable scope;
    private final HostFunctions host;
    private final Scriptable room;
    private final Scriptable layout;

    /**
     * @param updates is given each update that was made here
     * @param presence is given each new state of our own presence
     * @param watch runs now and then during a long call, and may throw an {@link Error} to end it
     */
    public SharedDoc(Consumer<byte[]> updates, Consumer<byte[]> presence, Runnable watch) {
        context = Rhino.enter(watch);
        scope = context.initSafeStandardObjects();
        host = new HostFunctions(context, scope);
        host.defineReceiver("localUpdate", updates);
        host.defineReceiver("localPresence", presence);
        Rhino.script(context).exec(context, scope, scope);
        room = (Scriptable) ScriptableObject.getProperty(scope, "blocksmith");
        layout = (Scriptable) ScriptableObject.getProperty(room, "layout");
    }

    /** Calls a function of {@code layout.js}. One that returns nothing gives the empty string. */
    public String layout(String function, String argument) {
        Object result = call(layout, function, argument);
        return result == null || Undefined.isUndefined(result) ? "" : Context.toString(result);
    }

    /** Applies updates that were made elsewhere, in one transaction, and tells whether they brought anything new. */
    public boolean apply(List<byte[]> updates) {
        Object[] arrays = updates.stream().map(host::toScript).toArray();
        return Context.toBoolean(call(room, "apply", context.newArray(scope, arrays)));
    }

    public byte[] stateVector() {
        return HostFunctions.toJava(call(room, "stateVector"));
    }

    /** All that a document with this state vector lacks. */
    public byte[] updateSince(byte[] stateVector) {
        return HostFunctions.toJava(call(room, "updateSince", host.toScript(stateVector)));
    }

    /** The whole document as one update. */
    public byte[] state() {
        return updateSince(new byte[] {0});
    }

    /** The number by which others know our presence. */
    public long clientId() {
        return (long) Context.toNumber(call(room, "clientId"));
    }

    public void applyPresence(byte[] update) {
        call(room, "applyPresence", host.toScript(update));
    }

    public void renewPresence() {
        call(room, "renewPresence");
    }

    /** Ends our own presence. */
    public void leave() {
        call(room, "leave");
    }

    public void forgetPeers() {
        call(room, "forgetPeers");
    }

    /** Renews our presence when that is due, and drops the peers that have fallen silent. */
    public void tick() {
        call(room, "tick");
    }

    /** Whether the presence of others has changed since the last call. */
    public boolean takePeersChanged() {
        return Context.toBoolean(call(room, "takePeersChanged"));
    }

    /** The addresses of the files that were added or replaced since the last call. */
    public List<String> takeChangedFiles() {
        Object[] addresses = ((NativeArray) call(room, "takeChangedFiles")).toArray();
        return List.of(addresses).stream().map(Context::toString).toList();
    }

    /** The file at an address, or nothing if what is there is no array of bytes. */
    public Optional<byte[]> file(String address) {
        return call(room, "file", address) instanceof NativeUint8Array bytes
                ? Optional.of(HostFunctions.toJava(bytes))
                : Optional.empty();
    }

    public void putFile(String address, byte[] bytes) {
        call(room, "putFile", address, host.toScript(bytes));
    }

    private Object call(Scriptable owner, String name, Object... arguments) {
        if (!(ScriptableObject.getProperty(owner, name) instanceof Callable function)) {
            throw new IllegalArgumentException("The script has no function " + name);
        }
        return function.call(context, scope, owner, arguments);
    }

    @Override
    public void close() {
        context.close();
    }
}
