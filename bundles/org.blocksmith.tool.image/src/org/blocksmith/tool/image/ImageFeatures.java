package org.blocksmith.tool.image;

import java.util.Map;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonObject;

/** The key {@code features} of the tool's config, which takes options out of the menu. A picture that has one keeps it. */
record ImageFeatures(JsonObject features) {
    /** Marks a picture whose optional caption was switched on, and is perhaps still empty. */
    static final String WITH_CAPTION = "withCaption";

    private static final Map<String, String> BY_FLAG =
            Map.of("withBorder", "border", "withBackground", "background", "stretched", "stretch");

    static ImageFeatures of(JsonObject config) {
        return new ImageFeatures(config.object("features"));
    }

    /** Whether the menu has an entry for this flag of the data. */
    boolean offers(String flag) {
        return features.get(BY_FLAG.getOrDefault(flag, flag)) != JsonBoolean.FALSE;
    }

    boolean hasCaption() {
        return offers("caption");
    }

    boolean isCaptionOptional() {
        return features.text("caption").equals("optional");
    }

    /** Whether the picture has a caption, or invites one. */
    boolean showsCaption(JsonObject data) {
        return isCaptionOptional()
                ? data.flag(WITH_CAPTION) || !data.text("caption").isEmpty()
                : hasCaption();
    }
}
