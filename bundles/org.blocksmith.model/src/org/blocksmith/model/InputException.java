package org.blocksmith.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/**
 * Input that cannot be read. The message is meant for users and names the cause.
 *
 * <p>Its methods are safe for any thread.
 *
 * @since 1.0
 */
public final class InputException extends IOException {
    private final int line;

    /** Takes the line counted from 1, or 0 where no line applies. */
    public InputException(String message, int line) {
        super(message);
        this.line = line;
    }

    /** The line counted from 1, or 0 where no line applies. */
    public int line() {
        return line;
    }

    /** The cause of any failure to read or write a file, as {@code FILE:LINE: cause}. */
    public static String describe(String file, IOException failure) {
        int line = failure instanceof InputException input ? input.line : 0;
        return file + (line > 0 ? ":" + line : "") + ": " + cause(failure);
    }

    /** The cause of any failure to read or write, in words for users. */
    public static String cause(IOException failure) {
        Labels labels = Labels.of(InputException.class);
        if (failure instanceof NoSuchFileException) {
            return labels.get("file.missing");
        }
        if (failure instanceof FileSystemException refused && refused.getReason() != null) {
            return refused.getReason();
        }
        if (failure instanceof AccessDeniedException) {
            return labels.get("file.denied");
        }
        return Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
    }

    static int lineAt(CharSequence text, int offset) {
        return 1
                + (int) text.subSequence(0, offset)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }
}
