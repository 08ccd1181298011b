package org.blocksmith.format.docx.read;

import java.io.UncheckedIOException;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;

/** Ends an import with its cause. It is unchecked, because XML is read while its nodes are iterated over. */
final class Refusal extends UncheckedIOException {
    Refusal(String label, Object... arguments) {
        super(new InputException(Labels.of(Refusal.class).get(label, arguments), 0));
    }
}
