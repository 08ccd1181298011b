package org.blocksmith.tests.docx;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder for its document, and the format. */
abstract class DocxCase {
    /** A red picture of 8 by 6 pixels. */
    static final String WEBP = "UklGRiAAAABXRUJQVlA4TBQAAAAvB0ABAAcQ/Y/+BwCC8L9tIqL/IQ==";

    Path folder;
    Docx docx;

    @BeforeEach
    void openTheFormat(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("document"));
        docx = new Docx(folder);
    }

    @AfterEach
    void closeTheFormat() {
        docx.close();
    }

    /** A document of these blocks, in whose JSON single quotes stand for double ones. */
    static Document document(String... blocks) {
        return Fixtures.documentOf(
                Fixtures.json("{'blocks': [" + String.join(",", blocks) + "]}").get("blocks"));
    }

    static byte[] picture(String format, int width, int height) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, out);
        return out.toByteArray();
    }
}
