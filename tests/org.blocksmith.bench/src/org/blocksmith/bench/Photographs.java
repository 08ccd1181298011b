package org.blocksmith.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** One noisy picture of 12 million pixels, under 500 names. */
final class Photographs {
    private Photographs() {}

    static void write(Path folder) throws IOException {
        Path first = folder.resolve("photo-0.jpg");
        if (Files.exists(first)) {
            return;
        }
        BufferedImage image = new BufferedImage(4000, 3000, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        IntStream.range(0, 4000 * 3000)
                .forEach(i -> image.setRGB(
                        i % 4000, i / 4000, (i % 4000 / 20) << 16 | (i / 4000 / 15) << 8 | random.nextInt(64)));
        ImageIO.write(image, "jpg", first.toFile());
        for (int i = 1; i < 500; i++) {
            Files.createLink(folder.resolve("photo-" + i + ".jpg"), first);
        }
    }
}
