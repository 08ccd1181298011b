package org.blocksmith.core.internal.text;

import java.net.MalformedURLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.core.Appearance;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** The fonts, colours and icons of one editor at one appearance. */
public final class Palette {
    public static final Ink SELECTION = new Ink(0xc4dcfb, 0x2f4d78);
    public static final Ink SELECTION_UNFOCUSED = new Ink(0xdde3ec, 0x3a414d);
    public static final Ink MATCH = new Ink(0xffe2a8, 0x6b5216);
    public static final Ink HOVER = new Ink(0xeceef1, 0x383c44);
    public static final Ink POPUP = new Ink(0xffffff, 0x2a2d33);
    public static final Ink HINT = new Ink(0x8b919c, 0x7f8692);

    private static final double BASE_SIZE = 16;

    private final Display display;
    private final Appearance appearance;
    private final Map<FontKey, Font> fonts = new HashMap<>();
    private final Map<IconKey, Optional<Image>> icons = new HashMap<>();
    private final Map<Ink, Color> colors = new HashMap<>();

    private record FontKey(int points, int style, boolean monospace) {}

    private record IconKey(Icon icon, int size, Ink ink) {}

    public Palette(Display display, Appearance appearance) {
        this.display = display;
        this.appearance = appearance;
    }

    public static boolean isDark(Color background) {
        return background.getRGB().getHSB()[2] < 0.5;
    }

    /** One of the editor's own icons. */
    public static Icon icon(String name) {
        return Icon.of(Palette.class, "icons/" + name + ".svg");
    }

    public Appearance appearance() {
        return appearance;
    }

    public Display display() {
        return display;
    }

    /** The size of text in pixels. */
    public double size(TextLook look) {
        return appearance.fontSize() * appearance.zoom() / 100.0 * look.scale();
    }

    public int px(int length) {
        return (int) Math.round(length * size(TextLook.BODY) / BASE_SIZE);
    }

    /** The opposite of {@link #px}: the length for 16-pixel text that is shown as so many pixels. */
    public int unscaled(int pixels) {
        return (int) Math.round(pixels * BASE_SIZE / size(TextLook.BODY));
    }

    /** The height of a row of text. Large text gets proportionally less space between its rows. */
    public int lineHeight(TextLook look) {
        return (int) Math.round(size(look) * (look.scale() > 1.1 ? 1.3 : 1.6));
    }

    public Color color(Ink ink) {
        return colors.computeIfAbsent(ink, key -> {
            int rgb = appearance.dark() ? ink.dark() : ink.light();
            return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
        });
    }

    public Font font(TextLook look) {
        boolean raised = look.has(TextLook.Style.SUPERSCRIPT) || look.has(TextLook.Style.SUBSCRIPT);
        return font(
                size(look) * (raised ? 0.7 : 1),
                (look.has(TextLook.Style.BOLD) ? SWT.BOLD : 0) | (look.has(TextLook.Style.ITALIC) ? SWT.ITALIC : 0),
                look.has(TextLook.Style.MONOSPACE));
    }

    /** The font of menus and toolbars, which do not zoom. */
    public Font controlFont() {
        return font(13.5, SWT.NORMAL, false);
    }

    /** Readies the GC for the text of a menu or a button. On Windows, a GC that smooths shapes sets text in other widths. */
    public void useControlFont(GC gc) {
        if (Util.isWindows()) {
            gc.setAdvanced(false);
        }
        gc.setFont(controlFont());
    }

    private Font font(double pixels, int style, boolean monospace) {
        int points = (int) Math.max(1, Math.round(Util.isMac() ? pixels : pixels * 0.75));
        return fonts.computeIfAbsent(
                new FontKey(points, style, monospace),
                key -> new Font(display, monospace ? monospaceName() : bodyName(), points, style));
    }

    /**
     * The font for body text. A desktop that has chosen no font, or one that is not installed, falls back to one that is too
     * wide for prose. So on GTK we give Pango a list of better families.
     */
    private String bodyName() {
        String system = display.getSystemFont().getFontData()[0].getName();
        if (!appearance.fontName().isEmpty() || !Util.isGtk()) {
            return appearance.fontName().isEmpty() ? system : appearance.fontName();
        }
        return (system.equals("Sans") || system.startsWith("DejaVu") ? "" : system + ",") + "Liberation Sans,Sans";
    }

    private static String monospaceName() {
        return Util.isMac() ? "Menlo" : Util.isWindows() ? "Consolas" : "Liberation Mono,Monospace";
    }

    /** Draws the icon as large as fits, centred. One that cannot be read is left out. */
    public void draw(GC gc, Icon icon, Rectangle bounds, Ink ink) {
        int size = Math.min(bounds.width, bounds.height);
        icons.computeIfAbsent(new IconKey(icon, size, ink), this::load)
                .ifPresent(image -> gc.drawImage(
                        image, bounds.x + (bounds.width - size) / 2, bounds.y + (bounds.height - size) / 2));
    }

    private Optional<Image> load(IconKey key) {
        try {
            ImageDescriptor source =
                    ImageDescriptor.createFromURL(key.icon().location().toURL());
            ImageData normal = source.getImageData(100);
            if (normal == null) {
                return Optional.empty();
            }
            RGB ink = color(key.ink()).getRGB();
            return Optional.of(new Image(display, (ImageDataProvider) zoom -> {
                int wanted = Math.max(1, Math.round((float) key.size() * zoom / normal.width));
                ImageData sharp = wanted == 100 ? normal : source.getImageData(wanted);
                return tint(sharp == null ? normal : sharp, key.size() * zoom / 100, ink);
            }));
        } catch (MalformedURLException | SWTException | IllegalArgumentException e) {
            ILog.of(Palette.class).warn("Cannot read the icon " + key.icon().location(), e);
            return Optional.empty();
        }
    }

    private static ImageData tint(ImageData shape, int size, RGB ink) {
        ImageData source = shape.width == size && shape.height == size ? shape : shape.scaledTo(size, size);
        PaletteData direct = new PaletteData(0xff0000, 0xff00, 0xff);
        ImageData tinted = new ImageData(size, size, 24, direct);
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                tinted.setPixel(x, y, direct.getPixel(ink));
                tinted.setAlpha(x, y, source.getAlpha(x, y));
            }
        }
        return tinted;
    }

    public void fill(GC gc, Rectangle bounds, int radius, Ink ink) {
        gc.setBackground(color(ink));
        if (radius == 0) {
            gc.fillRectangle(bounds);
        } else {
            int arc = Math.min(radius * 2, Math.min(bounds.width, bounds.height));
            gc.fillRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, arc, arc);
        }
    }

    public void outline(GC gc, Rectangle bounds, int radius, Ink ink) {
        if (bounds.width == 1 || bounds.height == 1) {
            // This is a line, as between the cells of a table. Windows draws nothing for a rectangle without a height.
            fill(gc, bounds, 0, ink);
            return;
        }
        gc.setForeground(color(ink));
        int arc = Math.min(radius * 2, Math.min(bounds.width, bounds.height) - 1);
        gc.drawRoundRectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1, arc, arc);
    }

    public void dispose() {
        fonts.values().forEach(Font::dispose);
        icons.values().forEach(image -> image.ifPresent(Image::dispose));
    }
}
