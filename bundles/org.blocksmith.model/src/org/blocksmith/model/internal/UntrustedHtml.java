package org.blocksmith.model.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.Addresses;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** What every reader of untrusted HTML shares. */
public final class UntrustedHtml {
    private static final Set<String> ADDRESSES = Set.of(
            "href",
            "src",
            "action",
            "formaction",
            "poster",
            "data",
            "cite",
            "background",
            "xlink:href",
            "longdesc",
            "lowsrc",
            "dynsrc",
            "codebase",
            "manifest");
    private static final Set<String> ADDRESS_LISTS = Set.of("srcset", "ping", "values", "to", "from", "by");
    private static final Pattern CSS_SCRIPT = Pattern.compile("(java|vb|live)script:|expression\\(|\\\\");

    private UntrustedHtml() {}

    /** Parses HTML as a browser does when it is assigned to an element; the result is that element. */
    public static Element parse(String html) {
        org.jsoup.nodes.Document document = Jsoup.parseBodyFragment(readable(html));
        document.outputSettings().prettyPrint(false);
        return document.body();
    }

    /** The same HTML in a spelling that jsoup reads to its end. It takes the character U+FFFF for the end of the input, which no browser does. */
    public static String readable(String html) {
        return html.indexOf('\uffff') < 0 ? html : html.replace("\uffff", "&#xffff;");
    }

    /** The element's HTML, without added white space. It is taken out of its parent. */
    public static String write(Element element) {
        org.jsoup.nodes.Document document = new org.jsoup.nodes.Document("");
        document.outputSettings().prettyPrint(false);
        document.appendChild(element);
        return element.outerHtml();
    }

    /** Whether following or loading the attribute's value could run script. */
    public static boolean hasScriptAddress(Element element, Attribute attribute) {
        String name = attribute.getKey().toLowerCase(Locale.ROOT);
        String value = attribute.getValue();
        if (ADDRESSES.contains(name)) {
            return Addresses.runsScript(value)
                    && !(element.nameIs("img")
                            && (Addresses.isInlineImage(value) || name.equals("src") && DataAddress.isInertSvg(value)));
        }
        if (ADDRESS_LISTS.contains(name)) {
            return Arrays.stream(value.split("[,; ]")).anyMatch(Addresses::runsScript);
        }
        return name.equals("srcdoc")
                || name.equals("style")
                        && CSS_SCRIPT
                                .matcher(value.toLowerCase(Locale.ROOT).replaceAll("\\s", ""))
                                .find();
    }
}
