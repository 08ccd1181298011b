package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures that no system library has to know, and a move to a monitor of another density. */
class OtherMonitorsTest extends UiTest {
    /** Each picture is 40 by 20 pixels, and red in its left half. They are lossy, lossless, and lossy with transparency. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "UklGRoAAAABXRUJQVlA4IHQAAABQBQCdASooABQAPjEUiEKiISEYBAAgAwSgDIxoB+EH4AbgBhgPwArv/cAAL3mDP7VLOQAA/veil/+vRQy8jgt//4WZ/CzP4WZ/8K4/iENIyxBKEj/D/t89Jd5q//D/mviWtYB5m+18S1rA7YH8DfMkxpAAAA==",
                "UklGRigAAABXRUJQVlA4TBsAAAAvJ8AEAA8Q87//8x8OBAKEA/+1BgRE9D9K2AMA",
                "UklGRqIAAABXRUJQVlA4WAoAAAAQAAAAJwAAEwAAQUxQSBQAAAABDzD/ERFCIEA48F9rQEBE/6OEPVZQOCBoAAAA8AQAnQEqKAAUAD4xFIhCoiEhGAQAIAMEoAzxqAfgB+wH9VpQFX/7gABe8s2jbv2AAP73opf/16GUdHn8Gf//hZhXOlH//CqX+i+fT19jIDsLkexkAoPR/aN/vv3/ggfaN/u4Azl4AAA="
            })
    void webPIsShownAlsoAfterTheMonitorHasChanged(String base64) {
        String address = "data:image/webp;base64," + base64;
        open(Document.of(List.of(Block.of("image", JsonObject.of("file", JsonObject.of("url", address))))));
        expectRed(address);
        Typesetter before = Driver.get(() -> page.layoutSources().style().typesetter());
        Driver.run(() -> page.notifyListeners(SWT.ZoomChanged, new Event()));
        Driver.await(() -> assertThat(page.layoutSources().style().typesetter()).isNotSameAs(before));
        expectRed(address);
    }

    private void expectRed(String address) {
        Driver.await(() -> {
            Pictures pictures = page.layoutSources().pictures();
            assertThat(pictures.status(address, 40).size()).contains(new Point(40, 20));
            Image canvas = new Image(Driver.display(), 40, 20);
            GC gc = new GC(canvas);
            pictures.paint(gc, address, new Rectangle(0, 0, 40, 20));
            gc.dispose();
            ImageData pixels = canvas.getImageData();
            canvas.dispose();
            RGB left = pixels.palette.getRGB(pixels.getPixel(5, 10));
            assertThat(left.red - left.green - left.blue).isGreaterThan(200);
        });
    }
}
