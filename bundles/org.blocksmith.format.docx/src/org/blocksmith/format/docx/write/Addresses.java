package org.blocksmith.format.docx.write;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.blocksmith.format.docx.Markup;

/** Turns the address of an HTML link into the target of a hyperlink. */
final class Addresses {
    private static final int LONGEST = 2080;

    private Addresses() {}

    /** The attribute of a hyperlink. It is empty for an address that would make Word call the file damaged. */
    static Optional<String> target(String href, Links links) {
        if (href.startsWith("#")) {
            String id = decoded(href.substring(1));
            return Optional.of(Markup.attribute("w:anchor", id.isEmpty() ? "_top" : Bookmarks.nameFor(id)));
        }
        String address = encoded(href.startsWith("//") ? "https:" + href : href);
        try {
            return address.length() > LONGEST || "data".equalsIgnoreCase(new URI(address).getScheme())
                    ? Optional.empty()
                    : Optional.of(Markup.attribute("r:id", links.id("hyperlink", address)));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    static String decoded(String fragment) {
        try {
            return URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return fragment;
        }
    }

    /** Escapes what browsers put up with, but a URI may not contain. */
    private static String encoded(String address) {
        StringBuilder out = new StringBuilder();
        int fragment = address.indexOf('#');
        for (int i = 0; i < address.length(); i++) {
            char c = address.charAt(i);
            boolean isStray = c == '%'
                            && !address.substring(i + 1, Math.min(address.length(), i + 3))
                                    .matches("\\p{XDigit}{2}")
                    || c == '#' && i > fragment
                    || (c == '[' || c == ']') && !address.contains("://[");
            if (isStray || c <= ' ' || "\"<>\\^`{|}".indexOf(c) >= 0) {
                out.append(String.format("%%%02X", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
