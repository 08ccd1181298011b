package org.blocksmith.model;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Judges addresses from untrusted documents the way a browser reads them.
 *
 * <p>Its methods are safe for any thread.
 *
 * @since 1.0
 */
public final class Addresses {
    private static final Set<String> SCRIPT_SCHEMES = Set.of(
            "javascript",
            "vbscript",
            "livescript",
            "mocha",
            "jscript",
            "data",
            "blob",
            "filesystem",
            "view-source",
            "jar");
    private static final Pattern INLINE_IMAGE =
            Pattern.compile("(?i)data:image/(png|jpe?g|gif|webp|bmp|avif|tiff)[;,]");

    private static final Pattern INLINE_SVG = Pattern.compile("(?i)data:image/svg\\+xml[;,]");

    private Addresses() {}

    /** The scheme in lower case, ignoring spaces and invisible characters in it; empty for a relative address. */
    public static String scheme(String address) {
        StringBuilder scheme = new StringBuilder();
        for (int i = 0; i < address.length(); i++) {
            char c = address.charAt(i);
            if (c == ':') {
                return scheme.toString();
            }
            if (c < 128 && (Character.isLetterOrDigit(c) || c == '+' || c == '-' || c == '.')) {
                scheme.append(Character.toLowerCase(c));
            } else if (!isInvisible(c)) {
                break;
            }
        }
        return "";
    }

    private static boolean isInvisible(char c) {
        return Character.isISOControl(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT
                || c == '\ufffd';
    }

    /** True for {@code javascript:} and its kin, {@code data:} among them, however they are spelled. */
    public static boolean runsScript(String address) {
        return SCRIPT_SCHEMES.contains(scheme(address));
    }

    /** True for a {@code data:} address that holds a bitmap, which is safe as the source of an image. */
    public static boolean isInlineImage(String address) {
        return INLINE_IMAGE.matcher(address).lookingAt();
    }

    /** True for http and https. */
    public static boolean isWeb(String address) {
        return address.regionMatches(true, 0, "http://", 0, 7) || address.regionMatches(true, 0, "https://", 0, 8);
    }

    /** True for the addresses that may be handed to the system: http, https and mailto. */
    public static boolean canOpen(String address) {
        return isWeb(address) || address.regionMatches(true, 0, "mailto:", 0, 7);
    }

    /**
     * True for a {@code data:} address that holds an SVG drawing. As the source of an image it can neither run script nor make a request,
     * but as the target of a link it can.
     *
     * @since 1.1
     */
    public static boolean isInlineSvg(String address) {
        return INLINE_SVG.matcher(address).lookingAt();
    }
}
