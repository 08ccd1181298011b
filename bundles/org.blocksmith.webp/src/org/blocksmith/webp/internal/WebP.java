package org.blocksmith.webp.internal;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Hands out the library's reader without registering it, so that other programs in the same JVM are not affected. */
public final class WebP {
    private WebP() {}

    /** Whether the stream begins as a WebP file does. It is left where it was. */
    public static boolean isNext(ImageInputStream in) throws IOException {
        return new WebPImageReaderSpi().canDecodeInput(in);
    }

    public static ImageReader newReader() throws IOException {
        return new WebPImageReaderSpi().createReaderInstance();
    }
}
