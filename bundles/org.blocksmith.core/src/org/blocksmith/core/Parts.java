package org.blocksmith.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.assets.FileTypes;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Notifier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;

/**
 * The pieces that the shipped tools are drawn with, for tools that want to look like them. A number returned is the
 * bottom of the piece.
 *
 * <p>Use it on the UI thread.
 *
 * @since 1.0
 */
public final class Parts {
    private static final int LONGEST_LINE = 160;
    private static final TextLook INVITING = TextLook.BODY.scaled(0.9).in(Ink.MUTED);

    private Parts() {}

    /** The look of captions and other secondary text. */
    public static TextLook secondary(Surface surface) {
        return surface.look().scaled(0.875).in(Ink.MUTED);
    }

    /** A text from the tool's config, such as a placeholder. */
    public static String setting(Surface surface, String key, String fallback) {
        JsonObject config = surface.block().config();
        return config.has(key) ? config.text(key) : fallback;
    }

    /** A field of source text on a tinted ground. */
    public static int source(Surface surface, int field, int y, String label) {
        int padding = surface.px(14);
        TextLook look = TextLook.BODY.scaled(0.85).with(TextLook.Style.MONOSPACE);
        int height = surface.field(field, padding, y + surface.px(10), surface.width() - 2 * padding, look, label)
                + surface.px(20);
        surface.fill(new Rectangle(0, y, surface.width(), height), surface.px(8), Ink.PANEL);
        return y + height;
    }

    /** A centred caption field. */
    public static int caption(Surface surface, int field, int y, String label) {
        int top = y + surface.px(6);
        return top
                + surface.field(
                        field, 0, top, surface.width(), secondary(surface).with(TextLook.Align.CENTER), label);
    }

    /** A check box beside a line of text that starts at this height. */
    public static void checkBox(
            Surface surface, int x, int y, String name, boolean checked, int field, Runnable toggle) {
        int size = surface.px(18);
        surface.button(new Rectangle(x, y + (surface.lineHeight(surface.look()) - size) / 2, size, size), name, toggle)
                .checked(checked)
                .forField(field);
    }

    /**
     * A card with a picture or else an icon, a title and further lines. Empty lines are left out.
     *
     * @return its bounds, to make a {@link Surface#button} of
     */
    public static Rectangle card(Surface surface, int y, Icon icon, String picture, String title, String... lines) {
        int x = surface.px(60);
        int width = surface.width() - x - surface.px(16);
        int bottom = y + surface.px(12);
        bottom += surface.label(
                cut(title), x, bottom, width, TextLook.BODY.scaled(0.95).with(TextLook.Style.BOLD));
        for (String line : lines) {
            bottom += line.isBlank()
                    ? 0
                    : surface.label(
                            cut(line),
                            x,
                            bottom,
                            width,
                            TextLook.BODY.scaled(0.85).in(Ink.MUTED));
        }
        Rectangle card = new Rectangle(0, y, surface.width(), bottom + surface.px(12) - y);
        surface.outline(card, surface.px(8), Ink.BORDER);
        if (picture.isEmpty()
                || !surface.thumbnail(
                        picture,
                        new Rectangle(
                                surface.px(10),
                                y + (card.height - surface.px(40)) / 2,
                                surface.px(40),
                                surface.px(40)))) {
            surface.icon(icon, new Rectangle(surface.px(18), y, surface.px(24), card.height), Ink.MUTED);
        }
        return card;
    }

    /** A wide, outlined button for a block that has no content yet. */
    public static Surface.Button invitation(
            Surface surface, Rectangle bounds, Icon icon, String title, Runnable action) {
        TextLook look = INVITING;
        int textWidth = Math.min(surface.textWidth(title, look) + 2, bounds.width - surface.px(36));
        int x = bounds.x + (bounds.width - textWidth - surface.px(28)) / 2;
        surface.outline(bounds, surface.px(8), Ink.BORDER);
        surface.icon(icon, new Rectangle(x, bounds.y, surface.px(20), bounds.height), Ink.MUTED);
        surface.label(
                title, x + surface.px(28), bounds.y + (bounds.height - surface.lineHeight(look)) / 2, textWidth, look);
        return surface.button(bounds, title, action);
    }

    /**
     * Two invitations for a block that takes a file or an address, each made of an entry that has an icon. They stand side by side, or one above the other where their titles
     * would not fit. Ctrl+Enter presses the first.
     *
     * @since 1.1
     */
    public static int invitations(Surface surface, int y, MenuEntry first, MenuEntry second) {
        int gap = surface.px(10);
        int height = surface.px(52);
        int half = (surface.width() - gap) / 2;
        boolean fit = Stream.of(first, second)
                .allMatch(entry -> surface.textWidth(entry.title(), INVITING) + surface.px(40) <= half);
        Rectangle one = new Rectangle(0, y, fit ? half : surface.width(), height);
        Rectangle other = new Rectangle(surface.width() - one.width, fit ? y : y + height + gap, one.width, height);
        invitation(surface, one, first.icon().orElseThrow(), first.title(), first.action())
                .forField(-1);
        invitation(surface, other, second.icon().orElseThrow(), second.title(), second.action());
        return other.y + height;
    }

    /**
     * Asks for a file, hands it to the uploader in the background, and passes Editor.js's {@code file} object on. The key
     * {@code types} of the tool's config narrows the patterns.
     */
    public static void uploadFile(BlockApi block, String title, List<String> patterns, Consumer<JsonObject> done) {
        uploadFiles(block, block.config(), title, patterns, 1, files -> files.forEach(done));
    }

    /**
     * The same for one or more files, with the uploader that {@code config} selects. The files are passed on together, in the order of the
     * dialog. If an upload fails, the user is told and none is passed on.
     *
     * @param most how many files are taken; any further ones that the user chooses are left out
     * @since 1.1
     */
    public static void uploadFiles(
            BlockApi block,
            JsonObject config,
            String title,
            List<String> patterns,
            int most,
            Consumer<List<JsonObject>> done) {
        List<Path> files = chooseFiles(config, title, patterns, most);
        if (files.isEmpty()) {
            return;
        }
        Assets assets = block.editor().assets();
        block.editor()
                .inBackground(
                        files.size() == 1 ? files.get(0).getFileName().toString() : title,
                        () -> {
                            List<JsonObject> uploaded = new ArrayList<>();
                            for (Path file : files) {
                                uploaded.add(assets.upload(file, config));
                            }
                            return uploaded;
                        },
                        done);
    }

    private static List<Path> chooseFiles(JsonObject config, String title, List<String> patterns, int most) {
        FileDialog dialog =
                new FileDialog(Display.getCurrent().getActiveShell(), most > 1 ? SWT.OPEN | SWT.MULTI : SWT.OPEN);
        dialog.setText(title);
        String shown = String.join(";", FileTypes.of(config).narrow(patterns));
        if (!shown.isEmpty()) {
            dialog.setFilterExtensions(shown + ";" + shown.toUpperCase(Locale.ROOT), "*");
            dialog.setFilterNames(title, Labels.of(Parts.class).get("files.all"));
        }
        return dialog.openDialog()
                .map(Path::of)
                .map(first -> most == 1
                        ? List.of(first)
                        : Stream.of(dialog.getFileNames())
                                .limit(most)
                                .map(first::resolveSibling)
                                .toList())
                .orElse(List.of());
    }

    /** Asks for a web address, and passes it on if it is one. */
    public static void askForAddress(BlockApi block, String question, String initial, Consumer<String> done) {
        Notifier notifier = block.editor().notifier();
        notifier.prompt(question, initial, answer -> {
            String address = Addresses.scheme(answer).isEmpty() ? "https://" + answer.strip() : answer.strip();
            if (Addresses.isWeb(address) && address.matches("\\w+://\\S+")) {
                done.accept(address);
            } else {
                notifier.error(Labels.of(Parts.class).get("address.invalid", answer));
            }
        });
    }

    private static String cut(String text) {
        return text.length() > LONGEST_LINE ? text.substring(0, TextUnit.snap(text, LONGEST_LINE)) + "\u2026" : text;
    }
}
