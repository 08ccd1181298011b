package org.blocksmith.live.internal.yjs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;
import org.mozilla.javascript.typedarrays.NativeUint8Array;

/** The global object {@code host}, which is all of Java that the script can reach. */
final class HostFunctions {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Context context;
    private final Scriptable scope;
    private final Scriptable host;

    HostFunctions(Context context, Scriptable scope) {
        this.context = context;
        this.scope = scope;
        host = context.newObject(scope);
        ScriptableObject.putProperty(scope, "host", host);
        define("random", arguments -> RANDOM.nextInt());
        define("readText", arguments -> readText(bytesFrom(arguments[0], arguments[1]), arguments[2]));
        define("writeText", arguments -> writeText(bytesFrom(arguments[0], arguments[1]), arguments[2].toString()));
        define(
                "copyBytes",
                arguments -> bytesFrom(arguments[1], arguments[2])
                        .put(bytesFrom(arguments[0], 0))
                        .position());
    }

    /** The bytes of a {@code Uint8Array} themselves, as a buffer that stands at the given position. */
    private static ByteBuffer bytesFrom(Object value, Object position) {
        NativeUint8Array array = (NativeUint8Array) value;
        return ByteBuffer.wrap(array.getBuffer().getBuffer())
                .slice(array.getByteOffset(), array.getByteLength())
                .position(((Number) position).intValue());
    }

    private static String readText(ByteBuffer in, Object length) {
        byte[] bytes = new byte[((Number) length).intValue()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Writes a string behind its length, and returns the position after it. */
    private static int writeText(ByteBuffer out, String text) {
        return out.put(new WireWriter().text(text).toBytes()).position();
    }

    /** Adds a function that hands bytes to Java. */
    void defineReceiver(String name, Consumer<byte[]> receiver) {
        define(name, arguments -> {
            receiver.accept(toJava(arguments[0]));
            return Undefined.instance;
        });
    }

    private void define(String name, Function<Object[], Object> body) {
        host.put(name, host, new LambdaFunction(scope, name, 1, (cx, inner, self, arguments) -> body.apply(arguments)));
    }

    /** Copies bytes into a {@code Uint8Array}. */
    Scriptable toScript(byte[] bytes) {
        NativeUint8Array array = (NativeUint8Array) context.newObject(scope, "Uint8Array", new Object[] {bytes.length});
        System.arraycopy(bytes, 0, array.getBuffer().getBuffer(), 0, bytes.length);
        return array;
    }

    /** Copies the bytes of a {@code Uint8Array}. */
    static byte[] toJava(Object value) {
        NativeUint8Array array = (NativeUint8Array) value;
        int start = array.getByteOffset();
        return Arrays.copyOfRange(array.getBuffer().getBuffer(), start, start + array.getByteLength());
    }
}
