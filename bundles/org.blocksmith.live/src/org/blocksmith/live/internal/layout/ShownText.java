package org.blocksmith.live.internal.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;

/** The pieces that make up one text field, in their order. */
public record ShownText(Holder holder, List<Piece> pieces) {
    public boolean isEmpty() {
        return pieces.stream().allMatch(piece -> piece.runs().isEmpty());
    }

    public String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    /**
     * What the field stores. A string that the value has there itself comes first, so that it is never hidden.
     *
     * @param spelling how the text was once stored, which holds for as long as it reads the same
     */
    Json stored(Json own, Json spelling) {
        Field.Format format = holder.role().format();
        RichText text =
                read(pieces.stream().flatMap(piece -> piece.runs().stream()).toList(), format);
        return own.asText().isEmpty()
                        && spelling != JsonNull.NULL
                        && read(MarkAttributes.toRuns(format.read(spelling.asText())), format)
                                .equals(text)
                ? spelling
                : new JsonString(own.asText() + format.write(text));
    }

    private static RichText read(List<Run> runs, Field.Format format) {
        return MarkAttributes.toText(runs, format);
    }
}
