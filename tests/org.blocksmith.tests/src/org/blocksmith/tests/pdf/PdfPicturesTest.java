package org.blocksmith.tests.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures of each kind, and those that must not be loaded. */
class PdfPicturesTest {
    private static final int RED = 0xff0000;
    private static final int BLUE = 0x0000ff;

    @TempDir
    Path folder;

    private static JsonObject image(String address) {
        return Pdf.block(
                "image", JsonObject.of("file", JsonObject.of("url", address)).with("caption", "caption"));
    }

    /** A picture whose left half is red, and whose right half is blue. */
    private static byte[] halves(String kind, int width, int height) throws IOException {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            picture.setRGB(i % width, i / width, i % width < width / 2 ? RED : BLUE);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(picture, kind, out);
        return out.toByteArray();
    }

    private Pdf showing(byte[] picture) throws IOException {
        Files.write(folder.resolve("picture"), picture);
        return Pdf.in(List.of(folder), image("picture"));
    }

    private Pdf drawing(String content) throws IOException {
        return showing(
                ("<svg xmlns='http://www.w3.org/2000/svg' width='160' height='80'>" + content + "</svg>").getBytes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void aPictureHasItsSizeAndItsSides(String kind) throws IOException {
        Pdf pdf = showing(halves(kind, 320, 160));
        Rectangle red = pdf.areaOf(RED);
        assertThat(red.height).isBetween(103, 107);
        assertThat(red.x).isLessThan(pdf.areaOf(BLUE).x);
        assertThat(pdf.losses).isEmpty();
    }

    @Test
    void webPIsRead() throws IOException {
        assertThat(Pdf.of(image("data:image/webp;base64,UklGRiIAAABXRUJQVlA4TBUAAAAvJ8AJAAcQ/Y/+B4CE8P+8GtH/1AAA"))
                        .areaOf(RED)
                        .width)
                .isBetween(24, 28);
    }

    @Test
    void aPhotoIsTurnedAsItsCameraSays() throws IOException {
        byte[] plain = halves("jpeg", 320, 160);
        ByteArrayOutputStream turned = new ByteArrayOutputStream();
        // These are the start of a JPEG file and Exif data with the orientation 6, a quarter turn clockwise.
        turned.write(HexFormat.of()
                .parseHex("ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
        turned.write(plain, 2, plain.length - 2);
        Pdf pdf = showing(turned.toByteArray());
        assertThat(pdf.areaOf(RED).y).isLessThan(pdf.areaOf(BLUE).y - 90);
    }

    @Test
    void aTallPictureFitsOnAPageWithItsCaption() throws IOException {
        Pdf pdf = showing(halves("png", 200, 3000));
        assertThat(pdf.pages()).isEqualTo(1);
        assertThat(pdf.areaOf(RED).getMaxY())
                .isBetween(600.0, pdf.word("caption").baseline());
    }

    @Test
    void aPictureThatIsShownTwiceIsStoredOnce() throws IOException {
        Files.write(folder.resolve("a.png"), halves("png", 20, 20));
        Pdf pdf = Pdf.in(List.of(folder), image("a.png"), image("a.png"));
        assertThat(pdf.file.getPage(0).getResources().getXObjectNames()).hasSize(1);
        assertThat(pdf.areaOf(RED).height).isGreaterThan(40);
    }

    @Test
    void aPlainDrawingStaysOutlinesAndAGradientBecomesPixels() throws IOException {
        Pdf plain =
                drawing("<rect width='80' height='40' fill='red'/><rect y='40' width='80' height='40' fill='blue'/>");
        assertThat(plain.areaOf(RED).y).isLessThan(plain.areaOf(BLUE).y);
        assertThat(new String(plain.bytes)).doesNotContain("/Subtype/Image");

        Pdf shaded = drawing(
                "<linearGradient id='g'><stop offset='.3' stop-color='red'/><stop offset='.7' stop-color='blue'/></linearGradient>"
                        + "<rect width='160' height='80' fill='url(#g)'/>");
        assertThat(shaded.areaOf(RED).getMaxX())
                .isBetween(250.0, shaded.areaOf(BLUE).getX() - 20);
        assertThat(shaded.losses).isEmpty();
    }

    @Test
    void aDamagedPictureIsReportedAndNamedOnThePage() throws IOException {
        Pdf pdf = showing(Arrays.copyOf(halves("png", 20, 20), 40));
        assertThat(pdf.text()).startsWith("picture caption");
        assertThat(pdf.messages()).singleElement().asString().contains("cannot be drawn");
    }

    @Test
    void nothingIsRequestedOrReadFromOutsideTheFolder() throws IOException {
        Path outside = Files.write(folder.resolve("outside.png"), halves("png", 40, 40));
        Path own = Files.createDirectory(folder.resolve("own"));
        try (Server server = new Server()) {
            String web = server.on("/a.png", 200, "{}");
            Files.writeString(
                    own.resolve("a.svg"),
                    "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='90'><image width='40' height='40' href='"
                            + web + "'/><image width='40' height='40' href='" + outside.toUri() + "'/></svg>");
            Pdf pdf = Pdf.in(List.of(own), image(web), image("../outside.png"), image("a.svg"));
            assertThat(server.requests()).isEmpty();
            assertThat(pdf.areaOf(RED).isEmpty()).isTrue();
            assertThat(pdf.losses).extracting(loss -> loss.block()).containsExactly(0, 1, 2);
        }
    }
}
