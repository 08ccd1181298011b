package org.blocksmith.core.internal.input;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;

/** Copies to the system's clipboard and pastes from it, in our own format, as HTML, as text, and as files. */
public final class SystemClipboard {
    /** Our own format: the JSON of a document, in UTF-8. */
    private static final Transfer OWN = new BytesTransfer("application/x-blocksmith+json");

    /**
     * The folder of the document that this program last copied from. The clipboard itself is not trusted to name one.
     */
    private static WeakReference<@Nullable DocumentFolder> source = new WeakReference<>(null);

    private static int sourceHash;

    private SystemClipboard() {}

    /** Copies the selection, and returns false if nothing is selected. */
    static boolean write(Display display, EditorSession editor) {
        AtomicBoolean copied = new AtomicBoolean();
        editor.copier().copy(clip -> {
            // The rest of a large copy must not replace what was copied meanwhile.
            if (!copied.getAndSet(true)
                    || with(display, SystemClipboard::read).blocks().equals(clip.blocks())) {
                write(display, editor, clip);
            }
        });
        return copied.get();
    }

    private static void write(Display display, EditorSession editor, Clip clip) {
        Map<Transfer, Object> forms = new LinkedHashMap<>();
        forms.put(OWN, clip.blocks().getBytes(StandardCharsets.UTF_8));
        if (!clip.html().isEmpty()) {
            forms.put(HTMLTransfer.getInstance(), "<meta charset=\"utf-8\">" + clip.html());
        }
        if (!clip.text().isEmpty()) {
            forms.put(TextTransfer.getInstance(), clip.text().replace("\n", System.lineSeparator()));
        }
        source = new WeakReference<>(editor.folder());
        sourceHash = clip.blocks().hashCode();
        with(display, clipboard -> {
            clipboard.setContents(forms.values().toArray(), forms.keySet().toArray(Transfer[]::new));
            return true;
        });
    }

    /** Copies plain text. The clipboard cannot hold an empty one, and stays as it is then. */
    public static void write(Display display, String text) {
        if (!text.isEmpty()) {
            with(display, clipboard -> {
                clipboard.setContents(
                        new Object[] {text.replace("\n", System.lineSeparator())},
                        new Transfer[] {TextTransfer.getInstance()});
                return true;
            });
        }
    }

    static String text(Display display) {
        return with(display, clipboard -> string(clipboard, TextTransfer.getInstance()));
    }

    static void paste(Display display, EditorSession editor) {
        try {
            Clip clip = with(display, SystemClipboard::read);
            DocumentFolder from = source.get();
            if (from != null
                    && from != editor.folder()
                    && !clip.blocks().isEmpty()
                    && clip.blocks().hashCode() == sourceHash
                    && !editor.isReadOnly()) {
                editor.folder()
                        .takeFrom(from, Document.fromJson(clip.blocks()).blocks(), editor.tools())
                        .forEach(editor.notifier()::error);
            }
            editor.paster().paste(clip);
        } catch (IOException e) {
            editor.notifier().error(InputException.cause(e));
        } catch (UncheckedIOException e) {
            editor.notifier().error(InputException.cause(Objects.requireNonNull(e.getCause())));
        }
    }

    private static Clip read(Clipboard clipboard) {
        TransferData[] offered = clipboard.getAvailableTypes();
        Predicate<Transfer> has = transfer -> Stream.of(offered).anyMatch(transfer::isSupportedType);
        String text = has.test(TextTransfer.getInstance()) ? string(clipboard, TextTransfer.getInstance()) : "";
        if (has.test(OWN) && clipboard.getContents(OWN) instanceof byte[] bytes) {
            return new Clip(new String(bytes, StandardCharsets.UTF_8), "", text, List.of());
        }
        String html = ForeignHtml.FORMS.stream()
                .filter(has)
                .findFirst()
                .map(form -> ForeignHtml.of(form, clipboard.getContents(form)))
                .orElse("");
        List<Path> files = List.of();
        if (has.test(FileTransfer.getInstance())
                && clipboard.getContents(FileTransfer.getInstance()) instanceof String[] names) {
            files = Stream.of(names).map(Path::of).toList();
        } else if (text.isBlank()
                && has.test(ImageTransfer.getInstance())
                && clipboard.getContents(ImageTransfer.getInstance()) instanceof ImageData image) {
            files = List.of(asFile(image));
        }
        return new Clip("", html, text, files);
    }

    private static Path asFile(ImageData image) {
        try {
            Path file = Files.createTempDirectory("blocksmith").resolve("pasted.png");
            file.getParent().toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image};
            try (OutputStream out = Files.newOutputStream(file)) {
                writer.save(out, SWT.IMAGE_PNG);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String string(Clipboard clipboard, Transfer transfer) {
        return clipboard.getContents(transfer) instanceof String text ? text : "";
    }

    private static <T> T with(Display display, Function<Clipboard, T> use) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return use.apply(clipboard);
        } finally {
            clipboard.dispose();
        }
    }
}
