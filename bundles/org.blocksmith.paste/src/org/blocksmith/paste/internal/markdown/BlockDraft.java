package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.paste.internal.PasteClaims;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;

/**
 * An element that is offered to the tools, with the texts for the block. The element has only a number in the place of
 * each text, and the fields get their texts afterwards. So a tool neither trims a text nor declines an empty one.
 */
final class BlockDraft {
    private static final Pattern STAND_IN = Pattern.compile("\ufdd0(\\d{1,9})\ufdd1");

    private final Element element;
    private final List<RichText> texts = new ArrayList<>();

    BlockDraft(Element element) {
        this.element = element;
    }

    Element element() {
        return element;
    }

    /** Gives the element, or one within it, a text. */
    BlockDraft put(Element part, RichText text) {
        part.appendText("\ufdd0" + texts.size() + "\ufdd1");
        texts.add(text);
        return this;
    }

    List<RichText> texts() {
        return texts;
    }

    /** The block of the first tool that takes the element and has a field for each of its texts. */
    Optional<Block> offer(PasteClaims claims, ConfiguredTools tools) {
        for (PasteClaims.Claim claim : claims.on(element)) {
            Optional<Block> block = claims.offer(claim, element).flatMap(made -> filled(tools.content(made)));
            if (block.isPresent()) {
                return block;
            }
        }
        return Optional.empty();
    }

    private Optional<Block> filled(BlockContent content) {
        Map<JsonPath, Json> values = new HashMap<>();
        int found = 0;
        for (int index = 0; index <= content.lastField() && !texts.isEmpty(); index++) {
            List<RichText> parts = new ArrayList<>(1);
            for (Matcher standIn = STAND_IN.matcher(content.stored(index)); standIn.find(); ) {
                parts.add(texts.get(Integer.parseInt(standIn.group(1))));
            }
            Field field = content.fields().get(index);
            found += parts.size();
            if (!parts.isEmpty()) {
                values.put(field.path(), new JsonString(field.format().write(RichText.join("\n", parts))));
            }
        }
        return found == texts.size()
                ? Optional.of(content.block().withData(JsonPath.setAll(content.data(), values)))
                : Optional.empty();
    }
}
