package org.blocksmith.model.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import org.blocksmith.model.Addresses;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads and judges what a {@code data:} address holds. */
public final class DataAddress {
    private static final Pattern ACTIVE =
            Pattern.compile("(.*:)?(script|foreignobject|handler|set|animate|iframe|embed|object|link|meta)");
    private static final Pattern DECLARES = Pattern.compile("(?i)<!ENTITY|<\\?xml-stylesheet");

    /** What makes a request in CSS, and the escapes that could hide it. */
    private static final Pattern OUTWARD = Pattern.compile("(?i)url\\(\\s*+['\"]?+(?!#)|@import|image-set|\\\\");

    private DataAddress() {}

    /** @throws IllegalArgumentException if the address says that it is in Base64, and is not */
    public static byte[] decode(String address) {
        int comma = address.indexOf(',');
        byte[] escaped = address.substring(comma + 1).getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(escaped.length);
        for (int i = 0; i < escaped.length; i++) {
            boolean isEscape = escaped[i] == '%'
                    && i + 2 < escaped.length
                    && digit(escaped[i + 1]) >= 0
                    && digit(escaped[i + 2]) >= 0;
            bytes.write(isEscape ? digit(escaped[++i]) * 16 + digit(escaped[++i]) : escaped[i]);
        }
        return address.regionMatches(true, comma - ";base64".length(), ";base64", 0, ";base64".length())
                ? Base64.getMimeDecoder().decode(bytes.toByteArray())
                : bytes.toByteArray();
    }

    private static int digit(byte character) {
        return Character.digit(character, 16);
    }

    /**
     * Whether the address holds an SVG drawing that has no script and refers to nothing outside itself. It is then harmless even if a reader
     * opens it on its own.
     */
    public static boolean isInertSvg(String address) {
        try {
            String xml = Addresses.isInlineSvg(address) ? new String(decode(address), StandardCharsets.UTF_8) : "";
            org.jsoup.nodes.Document drawing = Parser.xmlParser().parseInput(xml, "");
            return drawing.childrenSize() == 1
                    && drawing.child(0).nameIs("svg")
                    && !DECLARES.matcher(xml).find()
                    && drawing.stream().allMatch(DataAddress::isInert);
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    private static boolean isInert(Element element) {
        return !ACTIVE.matcher(element.normalName()).matches()
                && !(element.nameIs("style")
                        && OUTWARD.matcher(element.wholeText()).find())
                && element.attributes().asList().stream().allMatch(attribute -> {
                    String key = attribute.getKey().toLowerCase(Locale.ROOT);
                    String value = attribute.getValue();
                    return key.endsWith("href") || key.equals("src")
                            ? value.startsWith("#") || element.nameIs("image") && Addresses.isInlineImage(value)
                            : !key.startsWith("on")
                                    && (key.startsWith("aria-")
                                            || key.startsWith("data-")
                                            || !OUTWARD.matcher(value).find());
                });
    }
}
