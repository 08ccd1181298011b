package org.blocksmith.webp.internal;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.io.IOException;
import javax.imageio.ImageReader;

/** Hands out the library's reader without registering it, so that other programs in the same JVM are not affected. */
public final class WebP {
    private WebP() {}

    public static ImageReader newReader() throws IOException {
        return new WebPImageReaderSpi().createReaderInstance();
    }
}
