package org.blocksmith.review.internal.align;

import java.util.Arrays;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/** The words of something, and its pairs of neighbouring words, as sorted hash codes. It tells quickly how alike two things are. */
public final class Fingerprint {
    private int[] features = new int[16];
    private int size;
    private boolean sorted;

    /** Adds the words of stored text. Tags are passed over without being parsed, since a rough result will do. */
    public Fingerprint addText(String text) {
        int word = 0;
        int previous = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            boolean inWord =
                    c < 0x80 ? c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' : c != '\u00a0';
            if (inWord) {
                word = word * 31 + (c | 0x20);
            }
            if (word != 0 && (!inWord || c >= 0x80 && Words.standsAlone(c))) {
                add(word);
                if (previous != 0) {
                    add(previous * 1_000_003 + word);
                }
                previous = word;
                word = 0;
            }
            if (c == '<') {
                at = endOfTag(text, at);
            }
        }
        return this;
    }

    private static int endOfTag(String text, int start) {
        for (int at = start + 1; at < text.length() && text.charAt(at) != '<'; at++) {
            if (text.charAt(at) == '>') {
                return at;
            }
        }
        return start;
    }

    /** Adds the words of all strings in the value. */
    public Fingerprint addJson(Json value) {
        if (value instanceof JsonString string) {
            addText(string.value());
        } else if (value instanceof JsonObject object) {
            object.values().forEach(this::addJson);
        } else {
            value.asArray().forEach(this::addJson);
        }
        return this;
    }

    public void add(int feature) {
        if (size == features.length) {
            features = Arrays.copyOf(features, 2 * size);
        }
        int mixed = feature * 0x9e3779b9;
        features[size++] = mixed ^ mixed >>> 15;
        sorted = false;
    }

    int size() {
        return size;
    }

    /** The features in rising order, of which the first {@link #size} count. */
    int[] features() {
        if (!sorted) {
            Arrays.sort(features, 0, size);
            sorted = true;
        }
        return features;
    }

    /** The share of their features that the two have in common, from 0 to 1. */
    public double similarity(Fingerprint other) {
        int[] own = features();
        int[] others = other.features();
        int shared = 0;
        int i = 0;
        int j = 0;
        while (i < size && j < other.size) {
            int order = Integer.compare(own[i], others[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return shared == 0 ? 0 : 2.0 * shared / (size + other.size);
    }
}
