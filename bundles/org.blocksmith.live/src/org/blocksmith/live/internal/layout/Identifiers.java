package org.blocksmith.live.internal.layout;

import java.util.Random;
import java.util.stream.Collectors;

/**
 * Makes the ids of nodes and the keys that order them. Both contain a random tag and a counter, so no two writers make the same one.
 *
 * <p>A key that follows one of our own only has a higher counter. So the blocks that one person writes in a row stay together, even if
 * another was writing at the same place.
 */
public final class Identifiers {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int BASE = DIGITS.length();
    private static final int TAG = 7;
    private static final int COUNTER = 4;
    private static final int KEYS_PER_TAG = BASE * BASE * BASE * BASE;

    /** Keys for the halves of a split grow with each one, so they are given up past this length. */
    private static final int LONGEST_SPLIT = 64;

    private final Random random;
    private String tag = "";
    private int ids;
    private int keys;

    public Identifiers(Random random) {
        this.random = random;
        drawTag();
    }

    private void drawTag() {
        tag = random.ints(TAG, 0, BASE).mapToObj(digit -> digits(digit, 1)).collect(Collectors.joining());
        keys = 0;
    }

    String nextId() {
        return tag + Integer.toString(ids++, Character.MAX_RADIX);
    }

    /** A key after {@code low} and before {@code high}. Either may be empty, which is no bound. */
    String between(String low, String high) {
        String suffix = nextSuffix();
        int own = low.length() - suffix.length();
        if (low.startsWith(tag, own) && isBetween(low, low.substring(0, own) + suffix, high)) {
            return low.substring(0, own) + suffix;
        }
        return middle(low, high) + suffix;
    }

    /** A key for what was split off at an offset of the node with the key {@code low}. Splits by two people then keep the order of the text. */
    String afterSplit(String low, int offset, String high) {
        String key = low + "0" + digits(offset, COUNTER) + nextSuffix();
        return low.length() < LONGEST_SPLIT && isBetween(low, key, high) ? key : between(low, high);
    }

    private String nextSuffix() {
        if (++keys == KEYS_PER_TAG) {
            drawTag();
        }
        return tag + digits(keys, COUNTER);
    }

    private static boolean isBetween(String low, String key, String high) {
        return low.compareTo(key) < 0 && (high.isEmpty() || key.compareTo(high) < 0);
    }

    /** A short key that stays between the two whatever is appended to it. If there is no room, it is only after {@code low}. */
    private static String middle(String low, String high) {
        StringBuilder key = new StringBuilder();
        boolean bounded = low.compareTo(high) < 0;
        for (int i = 0; ; i++) {
            int below = i < low.length() ? DIGITS.indexOf(low.charAt(i)) : 0;
            int above = bounded && i < high.length() ? DIGITS.indexOf(high.charAt(i)) : BASE;
            if (above - below > 1) {
                return key.append(DIGITS.charAt((below + above) / 2)).toString();
            }
            key.append(DIGITS.charAt(below));
            bounded &= above == below;
        }
    }

    private static String digits(int number, int width) {
        char[] digits = new char[width];
        for (int i = width - 1, rest = number; i >= 0; i--, rest /= BASE) {
            digits[i] = DIGITS.charAt(rest % BASE);
        }
        return new String(digits);
    }
}
