package org.blocksmith.editing.internal.scan;

import org.blocksmith.model.Mark;
import org.blocksmith.model.internal.SimpleMarkup;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;

/** Reads the characters of fields without building their marks. One reader serves a pass over many blocks, on one thread. */
public final class PlainText implements SimpleMarkup.Visitor {
    private final StringBuilder text = new StringBuilder();

    /** The same as {@code field.read(data).text()}. */
    public String of(Field field, JsonObject data) {
        String stored = field.path().get(data).asText();
        text.setLength(0);
        return field.format() != Field.Format.PLAIN && stored.indexOf('<') >= 0 && SimpleMarkup.scan(stored, this)
                ? text.toString()
                : field.format().read(stored).text();
    }

    @Override
    public boolean open(Mark mark) {
        return true;
    }

    @Override
    public boolean lineBreak() {
        text.append('\n');
        return true;
    }

    @Override
    public void text(String source, int start, int end) {
        // Appending a whole string is one copy, while appending a part of it goes character by character.
        text.append(source.substring(start, end));
    }
}
