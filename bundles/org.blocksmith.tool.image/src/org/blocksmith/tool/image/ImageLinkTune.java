package org.blocksmith.tool.image;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Selection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Notifier;
import org.jsoup.nodes.Element;

/** Makes a picture a link, as badges and thumbnails are. Its value is {@code {href}}, and perhaps a {@code title}. */
public final class ImageLinkTune implements Tune {
    private static final String ADDRESS = "href";
    private static final String TITLE = "title";

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        Selection selection = block.editor().selection().get();
        if (selection.firstBlock() != selection.lastBlock()
                || block.tool()
                        .filter(tool -> tool instanceof ImageTool || tool instanceof SimpleImageTool)
                        .isEmpty()) {
            return List.of();
        }
        String address = value.asObject().text(ADDRESS);
        Notifier notifier = block.editor().notifier();
        return List.of(MenuEntry.of(
                        ImageTool.LABELS.get("link"),
                        () -> notifier.prompt(ImageTool.LABELS.get("link.prompt"), address, answer -> {
                            if (Addresses.runsScript(answer)) {
                                notifier.error(ImageTool.LABELS.get("link.script"));
                            } else {
                                set.accept(
                                        answer.isBlank()
                                                ? JsonNull.NULL
                                                : value.asObject().with(ADDRESS, answer.strip()));
                            }
                        }))
                .icon(ImageTool.icon("address"))
                .active(value.asObject().has(ADDRESS)));
    }

    @Override
    public void export(Json value, Element block) {
        Element image = block.nameIs("figure") ? block.selectFirst("> img") : null;
        if (image != null && value.asObject().has(ADDRESS)) {
            Element link = new Element("a").attr(ADDRESS, value.asObject().text(ADDRESS));
            image.replaceWith(
                    value.asObject().has(TITLE)
                            ? link.attr(TITLE, value.asObject().text(TITLE))
                            : link);
            link.appendChild(image);
        }
    }

    /** Paste puts the link around a picture into two attributes of the picture. */
    @Override
    public Json onPaste(Element image) {
        if (!image.nameIs("img") || !image.hasAttr("data-link")) {
            return JsonNull.NULL;
        }
        String address = image.attr("data-link");
        String title = image.attr("data-link-title");
        JsonObject value = JsonObject.of(ADDRESS, address);
        return Addresses.runsScript(address) ? JsonNull.NULL : title.isEmpty() ? value : value.with(TITLE, title);
    }
}
