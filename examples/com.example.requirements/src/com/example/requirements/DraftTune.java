package com.example.requirements;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;

/** Marks any block as not yet agreed. Its value is {@code true}. */
public final class DraftTune implements Tune {

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        boolean draft = value == JsonBoolean.TRUE;
        return List.of(MenuEntry.of(
                        RequirementTool.LABELS.get("draft"), () -> set.accept(draft ? JsonNull.NULL : JsonBoolean.TRUE))
                .active(draft));
    }

    @Override
    public TextLook restyle(Json value, TextLook look) {
        return value == JsonBoolean.TRUE ? look.in(Ink.MUTED) : look;
    }
}
