package org.blocksmith.format.pdf.internal.picture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/** The pictures of one export. Each goes into the file once, however often it is shown, and its bytes are not kept. */
public final class Pictures {
    private final PdfFile file;
    private final Function<String, Optional<byte[]>> source;
    private final Losses losses;
    private final Map<String, Picture> written = new HashMap<>();

    /** @param source gives the bytes at an address, and itself reports an address that it refuses */
    public Pictures(PdfFile file, Function<String, Optional<byte[]>> source, Losses losses) {
        this.file = file;
        this.source = source;
        this.losses = losses;
    }

    /** The picture at the address. If there is none that can be shown, that has been reported. */
    public Optional<Picture> at(String address) {
        String key = digest(address);
        return Optional.ofNullable(written.get(key)).or(() -> {
            Optional<Picture> picture = source.apply(address).flatMap(bytes -> write(bytes, nameOf(address)));
            picture.ifPresent(known -> written.put(key, known));
            return picture;
        });
    }

    /** The address as a message can show it, which is without the content of a {@code data:} address. */
    public static String nameOf(String address) {
        return address.startsWith("data:") ? address.split("[;,]", 2)[0] : address;
    }

    private Optional<Picture> write(byte[] bytes, String name) {
        try {
            return Optional.of(
                    Drawings.isSvg(bytes)
                            ? Drawings.write(file, bytes, () -> losses.report("picture.partly", name))
                            : Bitmaps.write(file, bytes, key -> losses.report(key, name)));
        } catch (UncheckedIOException fileFailed) {
            throw fileFailed;
        } catch (IOException | RuntimeException | LinkageError | InternalError | StackOverflowError unreadable) {
            // Decoders throw all kinds at damaged data. The errors come from text in a drawing on a machine without
            // fonts.
            losses.report("picture", name);
            return Optional.empty();
        }
    }

    /** A {@code data:} address can be megabytes long, and is not worth keeping. */
    private static String digest(String address) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(address.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
