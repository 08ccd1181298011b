package org.blocksmith.inline.picture;

import java.util.List;
import java.util.Optional;
import org.blocksmith.core.Parts;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;
import org.jsoup.nodes.Element;

/** A picture within a line: {@code <img src alt width height>}. What the user edits is its description. */
public final class InlinePicture implements AtomTool, AtomTool.Source {
    static final Labels LABELS = Labels.of(InlinePicture.class);

    /** A pasted picture up to this size belongs to its line. One that is smaller than the least is a spacer or a tracker. */
    private static final int LARGEST_PASTED = 32;

    private static final int LEAST_PASTED = 4;
    private static final int INSERTED_HEIGHT = 24;

    /** The width or the height that the mark names in pixels, or 0. */
    static int size(Mark mark, String attribute) {
        return pixels(mark.attribute(attribute));
    }

    private static int pixels(String value) {
        return value.matches("\\d{1,4}(px)?") ? Integer.parseInt(value.replace("px", "")) : 0;
    }

    private static boolean canShow(String address) {
        return !address.isBlank()
                && (!Addresses.runsScript(address)
                        || Addresses.isInlineImage(address)
                        || Addresses.isInlineSvg(address));
    }

    /** A picture with script in it is there for the script's sake, and mostly names no file that exists. */
    private static boolean hasHandler(Element image) {
        return image.attributes().asList().stream()
                .anyMatch(attribute -> attribute.getKey().startsWith("on"));
    }

    @Override
    public Mark mark() {
        return Mark.of("img").with("src", "picture.png").with("alt", "");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around;
    }

    @Override
    public Rules sanitize() {
        TagRule kept = TagRule.attributes("src", "alt", "title", "width", "height");
        return Rules.tag(
                "img", TagRule.of(image -> canShow(image.attr("src")) && !hasHandler(image) ? kept : TagRule.REMOVE));
    }

    @Override
    public String name(Atom atom) {
        return text(atom).isBlank() ? LABELS.get("name") : LABELS.get("named", text(atom));
    }

    @Override
    public String text(Atom atom) {
        return atom.mark().attribute("alt");
    }

    @Override
    public boolean insert(BlockApi block) {
        EditorApi editor = block.editor();
        // An upload may take a while, so the place is held by an anchor.
        editor.caret()
                .position()
                .map(at -> editor.anchor(at, Mapping.Side.BEFORE))
                .ifPresent(place -> Parts.uploadFiles(
                        block,
                        JsonObject.EMPTY,
                        LABELS.get("title"),
                        List.of("*.png", "*.jpg", "*.jpeg", "*.gif", "*.webp", "*.svg"),
                        1,
                        files -> editor.batch(() -> {
                            editor.selection().set(place.range());
                            place.release();
                            editor.selection()
                                    .insert(RichText.ofAtom(
                                            mark().with("src", files.get(0).text("url"))
                                                    .with("height", Integer.toString(INSERTED_HEIGHT))));
                        })));
        return true;
    }

    /** Pictures of emoji and of formulas are better as the text that they stand for. */
    @Override
    public Optional<Mark> onPaste(Element image) {
        if (!image.nameIs("img")) {
            return Optional.empty();
        }
        int size = Math.max(pixels(image.attr("width")), pixels(image.attr("height")));
        boolean standsForText = image.className().matches("(?s).*(emoji|emoticon|math).*")
                || !image.attr("alt").isEmpty()
                        && image.attr("alt").codePoints().noneMatch(Character::isLetterOrDigit);
        if (size < LEAST_PASTED
                || size > LARGEST_PASTED
                || standsForText
                || hasHandler(image)
                || !canShow(image.attr("src"))) {
            return Optional.empty();
        }
        Mark picture = mark().with("src", image.attr("src")).with("alt", image.attr("alt"));
        for (String side : List.of("width", "height")) {
            picture = pixels(image.attr(side)) > 0
                    ? picture.with(side, Integer.toString(pixels(image.attr(side))))
                    : picture;
        }
        return Optional.of(picture);
    }

    @Override
    public Optional<Source> source() {
        return Optional.of(this);
    }

    @Override
    public String placeholder() {
        return LABELS.get("placeholder");
    }

    @Override
    public boolean isRequired() {
        return false;
    }

    @Override
    public RichText read(Atom atom) {
        return RichText.of(text(atom));
    }

    @Override
    public Atom write(Atom atom, RichText text) {
        return Atom.of(atom.mark().with("alt", text.text()));
    }
}
