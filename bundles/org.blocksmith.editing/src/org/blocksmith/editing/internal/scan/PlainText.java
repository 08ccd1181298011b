package org.blocksmith.editing.internal.scan;

import org.blocksmith.model.Mark;
import org.blocksmith.model.internal.SimpleMarkup;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;

/** Reads the characters of a field without building their marks. */
public final class PlainText implements SimpleMarkup.Visitor {
    private final StringBuilder text;

    private PlainText(int capacity) {
        text = new StringBuilder(capacity);
    }

    /** The same as {@code field.read(data).text()}. */
    public static String of(Field field, JsonObject data) {
        String stored = field.path().get(data).asText();
        if (field.format() != Field.Format.PLAIN && stored.indexOf('<') >= 0) {
            PlainText reader = new PlainText(stored.length());
            if (SimpleMarkup.scan(stored, reader)) {
                return reader.text.toString();
            }
        }
        return field.format().read(stored).text();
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
