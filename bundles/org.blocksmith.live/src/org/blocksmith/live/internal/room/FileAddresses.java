package org.blocksmith.live.internal.room;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.assets.internal.DocumentFolder;

/**
 * Decides which addresses of files a room may use. Saving copies those files beside the user's document, so a stranger must
 * not be able to name a place such as {@code .git/hooks}, on any system.
 */
final class FileAddresses {
    private static final int LONGEST_ADDRESS = 1000;
    private static final int LONGEST_NAME_BYTES = 255;
    private static final int MOST_NAMES = 16;

    /** Hidden names, and what Windows forbids, drops, takes for a device or a short name, or obeys unasked. */
    private static final Pattern UNSAFE = Pattern.compile(
            "^$|^[. ]|[. ]$|[<>:\"|?*\\\\\\p{Cc}]|^[^.]{1,6}~\\d+(\\.[^.]{0,3})?$"
                    + "|^(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00b9\u00b2\u00b3]) *(\\.|$)"
                    + "|^(desktop\\.ini|autorun\\.inf)$",
            Pattern.CASE_INSENSITIVE);

    private FileAddresses() {}

    /** The relative path that an address means, or nothing if it is not safe. */
    static Optional<Path> toPath(String address) {
        return address.length() > LONGEST_ADDRESS
                ? Optional.empty()
                : DocumentFolder.relative(address).filter(FileAddresses::isSafe);
    }

    private static boolean isSafe(Path path) {
        for (Path part : path) {
            String name = part.toString();
            // Some file systems ignore invisible characters.
            if (UNSAFE.matcher(name.replaceAll("\\p{Cf}", "")).find()
                    || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_BYTES) {
                return false;
            }
        }
        return path.getNameCount() <= MOST_NAMES;
    }
}
