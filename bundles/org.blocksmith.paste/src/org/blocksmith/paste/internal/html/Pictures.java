package org.blocksmith.paste.internal.html;

import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Knows which pictures cannot be fetched, and what stands in their place. */
public final class Pictures {
    /** The attribute of an image that holds the address of the link around it. */
    public static final String LINK = "data-link";

    private static final Labels LABELS = Labels.of(Pictures.class);

    /** These addresses mean something only to the program or the computer that wrote them. One letter is a drive. */
    private static final Pattern PRIVATE_SCHEME = Pattern.compile("file|cid|mhtml|webkit-fake-url|x-apple-ql-id|[a-z]");

    private Pictures() {}

    /** Whether the element is a picture whose address leads nowhere from here, as one with {@code blob:} does. */
    public static boolean isOutOfReach(Element element) {
        if (!element.nameIs("img")) {
            return false;
        }
        String address = element.attr("src").strip();
        boolean isInline = Addresses.isInlineImage(address) || Addresses.isInlineSvg(address);
        return !isInline
                && (Addresses.runsScript(address)
                        || PRIVATE_SCHEME.matcher(Addresses.scheme(address)).matches());
    }

    /** The text that stands for a picture. It has a space at each end, so that it joins no word. */
    public static String placeholder(Element image) {
        String name = image.attr("alt").strip().replaceAll("\\s+", " ");
        return " " + (name.isEmpty() ? LABELS.get("picture.unnamed") : LABELS.get("picture.named", name)) + " ";
    }

    /** Puts placeholders where pictures cannot be fetched. The others get their link, and the address that a script would load. */
    static void apply(Element body, Set<Loss> losses) {
        for (Element image : body.select("img")) {
            if (image.attr("src").isBlank() && Addresses.isWeb(image.attr("data-src"))) {
                image.attr("src", image.attr("data-src"));
            }
            Element link = image.removeAttr(LINK).closest("a[href]");
            if (link != null && !Addresses.runsScript(link.attr("href"))) {
                image.attr(LINK, link.attr("href"));
            }
            if (isOutOfReach(image)
                    || image.attr("src").isBlank() && !image.attr("alt").isBlank()) {
                losses.add(Loss.PICTURE);
                image.replaceWith(new TextNode(placeholder(image)));
            }
        }
    }
}
