package org.blocksmith.workbench.internal;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Tells Editor.js documents from other JSON by their start: a top-level "blocks" whose first entry has a type and data.
 */
@NonNullByDefault({})
public final class DocumentDescriber implements IContentDescriber {
    private static final int SAMPLE_BYTES = 1 << 20;

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        byte[] start = contents.readNBytes(SAMPLE_BYTES);
        boolean utf16 = start.length > 1 && (start[0] == -1 && start[1] == -2 || start[0] == -2 && start[1] == -1);
        String text = new String(start, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            return holdsBlocks(reader) ? VALID : INVALID;
        } catch (IOException | IllegalStateException otherJson) {
            return INVALID;
        }
    }

    private static boolean holdsBlocks(JsonReader reader) throws IOException {
        Set<String> keys = new HashSet<>();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            keys.add(key);
            if (!key.equals("blocks")) {
                reader.skipValue();
                continue;
            }
            reader.beginArray();
            if (reader.hasNext()) {
                return isBlock(reader);
            }
            reader.endArray();
        }
        return keys.containsAll(Set.of("blocks", "time"));
    }

    /** Other formats have "blocks" with a "type" too, but they have further keys or no "data". */
    private static boolean isBlock(JsonReader reader) throws IOException {
        Set<String> keys = new HashSet<>();
        reader.beginObject();
        while (reader.hasNext()) {
            keys.add(reader.nextName());
            reader.skipValue();
        }
        return keys.containsAll(Set.of("type", "data")) && !keys.contains("text");
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[0];
    }
}
