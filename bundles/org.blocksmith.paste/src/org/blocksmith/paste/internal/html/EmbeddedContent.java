package org.blocksmith.paste.internal.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Addresses;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Replaces players, form fields and drawings by the link or the text that is left of them. */
final class EmbeddedContent {
    /** A frame or a drawing up to this size is an icon, or counts visitors. */
    private static final int ICON_PIXELS = 48;

    private final Set<Loss> losses;

    EmbeddedContent(Set<Loss> losses) {
        this.losses = losses;
    }

    /** What takes the place of a visible element. The result is empty if the element stays. */
    Optional<List<Node>> replacement(Element element) {
        return switch (element.normalName()) {
            case "iframe", "video", "audio", "embed" -> Optional.of(player(element));
            case "select" -> Optional.of(choice(element));
            case "input" ->
                element.attr("type").equalsIgnoreCase("checkbox") ? Optional.empty() : Optional.of(field(element));
            case "textarea", "xmp", "plaintext" -> {
                noteIf(element.nameIs("textarea") && element.hasText(), Loss.CONTROL);
                yield Optional.of(List.of(new Element("pre").text(element.wholeText() + element.data())));
            }
            default -> {
                noteWhatStays(element);
                yield Optional.empty();
            }
        };
    }

    private void noteWhatStays(Element element) {
        switch (element.normalName()) {
            case "object", "applet", "canvas" -> {
                // Its content is what the author wrote for programs that cannot show it.
                noteIf(!isSmall(element), Loss.DRAWING);
                element.tagName("span");
            }
            case "svg" -> noteIf(isDrawing(element), Loss.DRAWING);
            case "math" -> noteIf(element.hasText(), Loss.FORMULA);
            case "dt" -> noteIf(element.hasText(), Loss.DEFINITIONS);
            default -> {}
        }
    }

    /** Most inline SVG is an icon that a style sheet sizes, so a drawing must state its size or be a figure. */
    private static boolean isDrawing(Element svg) {
        return !svg.attr("aria-hidden").equals("true")
                && !isSmall(svg)
                && (Dom.number(svg, "width", 0) > 0
                        || svg.attr("width").endsWith("pt")
                        || svg.selectFirst("text") != null
                        || svg.closest("figure") != null);
    }

    private static boolean isSmall(Element element) {
        return Math.max(Dom.number(element, "width", Integer.MAX_VALUE), Dom.number(element, "height", 0))
                <= ICON_PIXELS;
    }

    private List<Node> player(Element player) {
        String given = player.hasAttr("src")
                ? player.attr("src")
                : player.select("> source").attr("src");
        String address = given.startsWith("//") ? "https:" + given : given;
        if (isSmall(player)) {
            return List.of();
        }
        if (!Addresses.isWeb(address)) {
            noteIf(!address.isBlank() && !address.equals("about:blank") || player.hasAttr("srcdoc"), Loss.DRAWING);
            return List.of(new TextNode(" "));
        }
        losses.add(Loss.PLAYER);
        return List.of(new Element("div")
                .appendChild(new Element("a").attr("href", address).text(address)));
    }

    private List<Node> choice(Element select) {
        return select.select("option").stream()
                .max(Comparator.comparing(option -> option.hasAttr("selected")))
                .map(option -> text(option.text(), true))
                .orElse(List.of());
    }

    private List<Node> field(Element input) {
        String type = input.attr("type");
        return type.matches("(?i)hidden|password|radio|file|image|range|color")
                ? List.of()
                : text(input.attr("value"), !type.matches("(?i)submit|reset|button"));
    }

    private List<Node> text(String value, boolean wasEntered) {
        noteIf(wasEntered && !value.isBlank(), Loss.CONTROL);
        return List.of(new TextNode(" " + value + " "));
    }

    private void noteIf(boolean isLost, Loss loss) {
        if (isLost) {
            losses.add(loss);
        }
    }
}
