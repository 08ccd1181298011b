package org.blocksmith.inline.link;

import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.TextLook;

/** A link: {@code <a href>}. */
public final class LinkMark implements InlineTool, InlineTool.Input {
    private static final Labels LABELS = Labels.of(LinkMark.class);
    /** A host with a port looks like a scheme, but a scheme is not followed by digits alone. */
    private static final Pattern COMPLETE =
            Pattern.compile("(?s)[/#].*|(?i:tel|sms):.*|[a-zA-Z][\\w+.-]*:(?!\\d+(?:[/?#].*)?$).*");

    @Override
    public Mark mark() {
        return Mark.of("a");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return mark.attribute("href").isEmpty() ? around : around.in(Ink.ACCENT).with(TextLook.Style.UNDERLINE);
    }

    @Override
    public Optional<Mark> normalize(Mark mark) {
        return mark.attribute("href").isEmpty() ? Optional.empty() : Optional.of(mark);
    }

    @Override
    public boolean continues() {
        return false;
    }

    @Override
    public Rules sanitize() {
        TagRule kept =
                TagRule.attributes("href").or(TagRule.fixed("target", "_blank")).or(TagRule.fixed("rel", "nofollow"));
        return Rules.tag("a", kept);
    }

    @Override
    public Optional<String> address(Mark mark) {
        return normalize(mark).map(this::value);
    }

    @Override
    public Optional<Mark> markFor(String address) {
        return Optional.of(mark().with("href", address).with("target", "_blank").with("rel", "nofollow"));
    }

    @Override
    public Optional<Input> input() {
        return Optional.of(this);
    }

    @Override
    public String placeholder() {
        return LABELS.get("placeholder");
    }

    @Override
    public String value(Mark mark) {
        return mark.attribute("href");
    }

    @Override
    public Mark mark(String value) throws InputException {
        if (value.chars().anyMatch(Character::isWhitespace)) {
            throw new InputException(LABELS.get("spaces"), 0);
        }
        if (Addresses.runsScript(value)) {
            throw new InputException(LABELS.get("script"), 0);
        }
        return markFor(COMPLETE.matcher(value).matches() ? value : "http://" + value)
                .orElseThrow();
    }
}
