package org.blocksmith.tool.code;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Edit;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * Source code of the CodeBox tool: {@code {code, language, theme}}. The code is stored as HTML, with spans for its colours, and with
 * divisions, breaks or line ends between its lines. An edit stores it as escaped text with breaks, which that tool colours anew.
 */
public final class CodeBoxTool implements BlockTool {
    private static final Field CODE = new Field(JsonPath.of("code"), Field.Format.ESCAPED);
    private static final List<Field> FIELDS = List.of(CODE);
    private static final Pattern BEFORE_INDENT = Pattern.compile("<div[^<>]*>(?:<span[^<>]*>){0,9}(?=[ \t])");
    /** Unicode reserves this character for a program's own use, so no code holds it. */
    private static final String GUARD = "\ufdd0";

    /** The code as a browser shows it in a {@code pre}. The guard keeps the reader from skipping white space that starts a division. */
    static String source(JsonObject data) {
        String guarded = BEFORE_INDENT.matcher(data.text("code")).replaceAll("$0" + GUARD);
        return Field.Format.HTML_LINES.read(guarded).text().replace(GUARD, "").replace(RichText.OBJECT, "");
    }

    /**
     * Whether the code can be edited as it is stored. A field is read as running text, in which line ends and some indentation do not
     * count. Code that would lose those has no field until {@link #normalize} has rewritten it. Typing never leads to such code.
     */
    static boolean isEditable(JsonObject data) {
        String stored = data.text("code");
        return stored.indexOf('\n') < 0 && !stored.contains("<div")
                || CODE.read(data).text().equals(source(data));
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return isEditable(data) ? FIELDS : List.of();
    }

    /** The data of another tool with this name stays a stub, which a clean save keeps. */
    @Override
    public boolean accepts(JsonObject data) {
        return recognizes(data) && Field.areText(FIELDS, data);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.has("code") || Set.of("language", "theme").containsAll(data.keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return CODE.write(data, RichText.of(source(data)));
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.text("code").isBlank();
    }

    @Override
    public boolean enableLineBreaks() {
        return true;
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

    @Override
    public Optional<String> toText(JsonObject data) {
        return Optional.of(source(data).replace('\u00a0', ' '));
    }

    /** Browsers type no-break spaces for runs of spaces, and a compiler would refuse those. */
    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(CodeTool.listing(source(data).replace('\u00a0', ' '), data));
    }
}
