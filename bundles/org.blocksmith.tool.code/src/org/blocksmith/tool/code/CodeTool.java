package org.blocksmith.tool.code;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** Source code as plain text: {@code {code}}, and perhaps a {@code language} or {@code languageCode} and {@code wrap: false}. Its config has a {@code placeholder}. */
public final class CodeTool implements BlockTool {
    private static final Field CODE = Field.plain("code");
    private static final List<Field> FIELDS = List.of(CODE);

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.has("code") || Set.of("language", "languageCode").containsAll(data.keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return CODE.write(data, CODE.read(data));
    }

    @Override
    public Optional<Edit> onKey(Key key, JsonObject data, TextSelection selection) {
        return Edit.source(key, CODE, data, selection);
    }

    @Override
    public String sourceLanguage(JsonObject data) {
        return StoredLanguage.in(data);
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return CodeMenus.settings(block);
    }

    /** Any other word is more likely the first line of the code. */
    @Override
    public Optional<JsonObject> withTypedOption(JsonObject data, String word) {
        return word.matches("(plain)?text|txt")
                ? Optional.of(data)
                : Language.named(word).map(language -> StoredLanguage.store(data, language.id()));
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag("pre", TagRule.attributes("data-language"));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag
                ? Optional.of(StoredLanguage.store(
                        JsonObject.of("code", tag.element().wholeText()),
                        tag.element().attr("data-language")))
                : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(listing(CODE.read(data).text(), data));
    }

    @Override
    public Optional<String> toText(JsonObject data) {
        return Optional.of(CODE.read(data).text());
    }

    /** The code with the language that the data names. The last line end is not shown by browsers, and is taken off again on import. */
    static Element listing(String code, JsonObject data) {
        Element element = new Element("code").text(code + "\n");
        String language = StoredLanguage.in(data);
        if (!language.isEmpty()) {
            element.attr("class", "language-" + language);
        }
        Element pre = new Element("pre").appendChild(element);
        return CodeMenus.wraps(data) ? pre : pre.addClass("unwrapped");
    }
}
