package org.blocksmith.tool.code;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.jsoup.nodes.Element;

/** Source code as plain text: {@code {code}}, and perhaps a {@code language} or {@code languageCode}. Its config has a {@code placeholder}. */
public final class CodeTool implements BlockTool {
    private static final Field CODE = Field.plain("code");
    private static final List<Field> FIELDS = List.of(CODE);
    private static final Pattern LANGUAGE = Pattern.compile("[\\w+#.-]{1,40}");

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
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tags("pre");
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag
                ? Optional.of(JsonObject.of("code", tag.element().wholeText()))
                : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(listing(CODE.read(data).text(), data));
    }

    /** The code with the language that the data names. The last line end is not shown by browsers, and is taken off again on import. */
    static Element listing(String code, JsonObject data) {
        Element element = new Element("code").text(code + "\n");
        Stream.of("language", "languageCode")
                .map(key -> data.text(key)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-')
                        .replaceFirst("^language-", ""))
                .filter(language -> LANGUAGE.matcher(language).matches() && !language.equals("auto-detect"))
                .findFirst()
                .ifPresent(language -> element.addClass("language-" + language));
        return new Element("pre").appendChild(element);
    }
}
