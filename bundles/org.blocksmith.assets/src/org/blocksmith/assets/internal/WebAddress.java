package org.blocksmith.assets.internal;

import java.net.IDN;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Addresses;
import org.jsoup.nodes.Element;

/** Reads web addresses as leniently as a browser does. Java's {@link URI} refuses much that real addresses contain. */
public final class WebAddress {
    /** The scheme and the server, where there are any, and then the rest. */
    private static final Pattern PARTS = Pattern.compile("(?s)((?:\\w+:)?//[^/?#]*|)(.*)");

    /** A character that needs escaping, or a percent sign that begins no escape. */
    private static final Pattern UNSAFE = Pattern.compile("[^\\w\\-.~:/?#@!$&'()*+,;=%]|%(?!\\p{XDigit}{2})");

    private WebAddress() {}

    /** @throws IllegalArgumentException if even a browser would not take it */
    public static URI parse(String address) {
        Matcher parts = PARTS.matcher(address.strip());
        parts.matches();
        String rest = UNSAFE.matcher(parts.group(2)).replaceAll(found -> escape(found.group()));
        int fragment = rest.indexOf('#') + 1;
        return URI.create(asciiServer(parts.group(1))
                + rest.substring(0, fragment)
                + rest.substring(fragment).replace("#", "%23"));
    }

    private static String escape(String character) {
        return HexFormat.of().withPrefix("%").withUpperCase().formatHex(character.getBytes(StandardCharsets.UTF_8));
    }

    private static String asciiServer(String start) {
        return Pattern.compile("[^/@:]*[^\\p{ASCII}][^/@:]*")
                .matcher(start)
                .replaceAll(host -> Matcher.quoteReplacement(IDN.toASCII(host.group())));
    }

    /** What an address in a server's answer means. One that is complete already stays as it is spelled. */
    public static String resolve(String endpoint, String address) {
        if (address.isEmpty() || !Addresses.scheme(address).isEmpty()) {
            return address;
        }
        // jsoup resolves as browsers do, also against a base without a path. The endpoint's password stays out of it.
        Element link = new Element("a").attr("href", address);
        link.setBaseUri(endpoint.replaceFirst("^(\\w+://)[^/?#]*@", "$1"));
        return link.absUrl("href");
    }
}
