package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Option;

/** What {@code push} and {@code pull} have in common. There is no option for the token itself, because Eclipse logs arguments. */
@NonNullByDefault({})
final class RoomOptions {
    private static final String TOKEN_VARIABLE = "BLOCKSMITH_TOKEN";

    @Option(names = "--token-file", paramLabel = "FILE")
    private Path tokenFile;

    /** The bundle of live editing can be removed. Nothing that names its classes may be loaded before this has passed. */
    static void requireFeature() throws IOException {
        try {
            Class.forName("org.blocksmith.live.internal.room.Room", false, RoomOptions.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IOException(Invocation.LABELS.get("room.missing"), e);
        }
    }

    Optional<String> token() throws IOException {
        if (tokenFile == null) {
            return Optional.ofNullable(System.getenv(TOKEN_VARIABLE))
                    .map(String::strip)
                    .filter(token -> !token.isEmpty());
        }
        try {
            String token = TextFile.read(tokenFile).text().strip();
            if (token.lines().count() != 1) {
                throw new IOException(Invocation.LABELS.get("room.tokenLine"));
            }
            return Optional.of(token);
        } catch (IOException e) {
            throw new IOException(InputException.describe(tokenFile.toString(), e), e);
        }
    }
}
