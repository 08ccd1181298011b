package org.blocksmith.tool.code;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;

/** What the buttons of a code block and its block menu do. */
final class CodeMenus {
    static final Labels LABELS = Labels.of(CodeMenus.class);
    static final Icon COPY = Icon.of(CodeMenus.class, "icons/copy.svg");
    static final Icon WRAP = Icon.of(CodeMenus.class, "icons/wrap.svg");

    private CodeMenus() {}

    /** Lines wrap unless the data says {@code wrap: false}. */
    static boolean wraps(JsonObject data) {
        return data.get("wrap") != JsonBoolean.FALSE;
    }

    static void toggleWrap(BlockApi block) {
        block.setData(
                wraps(block.data())
                        ? block.data().with("wrap", false)
                        : block.data().without("wrap"));
    }

    static String languageTitle(JsonObject data) {
        String name = StoredLanguage.in(data);
        return name.isEmpty() || name.matches("(plain-?)?te?xt|plain")
                ? LABELS.get("plain")
                : Language.named(name).map(Language::title).orElse(name);
    }

    static List<MenuEntry> languages(BlockApi block) {
        String present = languageTitle(block.data());
        return Stream.concat(Stream.of(new Language("", LABELS.get("plain"), List.of())), Language.ALL.stream())
                .map(language -> MenuEntry.of(
                                language.title(),
                                () -> block.setData(StoredLanguage.store(block.data(), language.id())))
                        .keywords(language.aliases())
                        .active(language.title().equals(present)))
                .toList();
    }

    /** The tool's text export is the code as a compiler wants it. */
    static void copy(BlockApi block) {
        String code = block.tool().flatMap(tool -> tool.toText(block.data())).orElse("");
        if (!code.isEmpty()) {
            block.editor().copyText(code);
            block.editor().notifier().show(LABELS.get("copied"));
        }
    }

    static List<MenuEntry> settings(BlockApi block) {
        return List.of(
                MenuEntry.submenu(LABELS.get("language"), languages(block))
                        .icon(Icon.of(CodeMenus.class, "icons/code.svg")),
                MenuEntry.of(LABELS.get("wrap"), () -> toggleWrap(block))
                        .icon(WRAP)
                        .active(wraps(block.data())),
                MenuEntry.of(LABELS.get("copy"), () -> copy(block)).icon(COPY));
    }
}
