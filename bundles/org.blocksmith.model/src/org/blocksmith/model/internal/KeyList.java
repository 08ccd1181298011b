package org.blocksmith.model.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The keys of an object that is being read. Most objects of a document have one of a few lists of keys. So each list remembers the
 * longer ones that it has led to, and such objects share their keys without decoding them again. It is safe for any thread.
 */
final class KeyList {
    /** After this many lists, all are forgotten, so that documents with ever new keys use up no memory. */
    private static final int REMEMBERED = 2000;

    private static final int MOST_KEYS = 24;
    private static final int MOST_FOLLOWERS = 64;
    private static final int LONGEST_KEY = 64;
    private static final KeyList[] NONE = {};
    private static final KeyList EMPTY = new KeyList(null, "", new byte[0], true);
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final @Nullable KeyList shorter;
    private final String lastKey;
    /** The last key as the text has it, with its quotes. */
    private final byte[] spelling;
    /** All keys, for a list that is remembered. They are distinct. */
    private final String @Nullable [] shared;

    private volatile KeyList[] followers = NONE;

    private KeyList(@Nullable KeyList shorter, String lastKey, byte[] spelling, boolean remembered) {
        this.shorter = shorter;
        this.lastKey = lastKey;
        this.spelling = spelling;
        String[] before = shorter == null ? null : shorter.shared;
        String[] keys = remembered ? new String[0] : null;
        if (remembered && before != null) {
            keys = Arrays.copyOf(before, before.length + 1);
            keys[before.length] = lastKey;
        }
        shared = keys;
    }

    static KeyList start() {
        return EMPTY;
    }

    int lastKeyBytes() {
        return spelling.length;
    }

    /** This list and the key at the offset, if that is one that has followed it before. */
    @Nullable
    KeyList followedBy(byte[] text, int start) {
        for (KeyList follower : followers) {
            byte[] key = follower.spelling;
            int same = 1;
            // Both keys end at a quote, so one differs from the other before the text ends.
            while (same < key.length && key[same] == text[start + same]) {
                same++;
            }
            if (same == key.length) {
                return follower;
            }
        }
        return null;
    }

    KeyList and(String key, byte[] keySpelling) {
        String[] keys = shared;
        if (keys == null
                || keys.length == MOST_KEYS
                || keySpelling.length > LONGEST_KEY
                || Arrays.asList(keys).contains(key)) {
            return new KeyList(this, key, keySpelling, false);
        }
        // The keys that code asks for are interned, so this lets a look-up succeed without comparing characters.
        KeyList longer = new KeyList(this, key.intern(), keySpelling, true);
        KeyList[] known = followers;
        KeyList[] more = known.length == MOST_FOLLOWERS ? new KeyList[1] : Arrays.copyOf(known, known.length + 1);
        more[more.length - 1] = longer;
        followers = more;
        if (COUNT.incrementAndGet() % REMEMBERED == 0) {
            EMPTY.followers = NONE;
        }
        return longer;
    }

    /** The object with a value for each key. A key that comes twice has its first place and its last value, as in JavaScript. */
    JsonObject with(Json[] values) {
        String[] keys = shared;
        if (keys != null) {
            return JsonObject.wrap(keys, values);
        }
        keys = new String[values.length];
        int index = values.length;
        for (KeyList list = this; list != null && index > 0; list = list.shorter) {
            keys[--index] = list.lastKey;
        }
        Map<String, Json> members = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            members.put(keys[i], values[i]);
        }
        return JsonObject.of(members);
    }
}
