package org.blocksmith.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.declarations.Declaration;
import org.blocksmith.tools.internal.declarations.Declarations;
import org.blocksmith.tools.internal.shared.Log;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Lists the declared formats, and runs their readers and writers so that a faulty one only fails its own file. */
public final class FormatService implements Formats {
    private static final String POINT = "org.blocksmith.formats.format";
    private static final Labels LABELS = Labels.of(FormatService.class);

    private final Declarations declarations;
    private final Paste paste;
    private final Sanitizer sanitizer;
    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    /** Called by Declarative Services. */
    public FormatService(Declarations declarations, Paste paste, Sanitizer sanitizer) {
        this.declarations = declarations;
        this.paste = paste;
        this.sanitizer = sanitizer;
    }

    @Override
    public List<Format> installed() {
        return List.copyOf(declared());
    }

    /** The declarations are read each time, so that bundles may come and go. */
    private List<DeclaredFormat> declared() {
        List<DeclaredFormat> formats = new ArrayList<>();
        for (Declaration element : declarations.of(POINT)) {
            try {
                formats.add(DeclaredFormat.read(element));
            } catch (IllegalArgumentException e) {
                String message = "Skipped a format of " + element.bundle() + ": " + e.getMessage();
                if (logged.add(message)) {
                    Log.error(FormatService.class, message);
                }
            }
        }
        formats.sort(Comparator.comparingInt(DeclaredFormat::order).thenComparing(DeclaredFormat::name));
        Set<String> names = new HashSet<>();
        formats.removeIf(format -> !names.add(format.name()));
        return formats;
    }

    @Override
    public Optional<Format> named(String name) {
        return installed().stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    public Optional<Format> forFile(String fileName) {
        return installed().stream()
                .filter(format -> format.extensions().contains(FileNames.extension(fileName)))
                .findFirst();
    }

    @Override
    public Document read(Format format, InputStream in, Transfer transfer, IProgressMonitor monitor)
            throws IOException {
        DeclaredFormat declared = find(format, Format::canRead, "cannotRead");
        Importing context = new Importing(transfer, monitor, paste);
        return guard(declared, () -> ((FormatReader) declared.element().create("reader")).read(in, context));
    }

    @Override
    public void write(Format format, Document document, OutputStream out, Transfer transfer, IProgressMonitor monitor)
            throws IOException {
        DeclaredFormat declared = find(format, Format::canWrite, "cannotWrite");
        checkOptions(declared, transfer);
        Exporting context = new Exporting(transfer, monitor, document, sanitizer);
        guard(declared, () -> {
            ((FormatWriter) declared.element().create("writer")).write(document, out, context);
            return document;
        });
    }

    private DeclaredFormat find(Format format, Predicate<Format> able, String refusal) throws IOException {
        return declared().stream()
                .filter(known -> known.name().equals(format.name()) && able.test(known))
                .findFirst()
                .orElseThrow(() -> new IOException(LABELS.get(refusal, format.label())));
    }

    private static void checkOptions(Format format, Transfer transfer) throws IOException {
        for (Map.Entry<String, String> chosen : transfer.options().entrySet()) {
            Format.Option option = format.options().stream()
                    .filter(known -> known.name().equals(chosen.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new IOException(LABELS.get("option.unknown", format.name(), chosen.getKey())));
            if (!option.choices().contains(chosen.getValue())) {
                throw new IOException(LABELS.get(
                        "option.value", option.name(), String.join(", ", option.choices()), chosen.getValue()));
            }
        }
    }

    /** A call into the code of a format. */
    private interface Call {
        Document run() throws IOException;
    }

    private static Document guard(DeclaredFormat format, Call call) throws IOException {
        try {
            return Objects.requireNonNull(call.run());
        } catch (OperationCanceledException cancelled) {
            throw cancelled;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (OutOfMemoryError e) {
            throw new InputException(LABELS.get("memory"), 0);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            String message = LABELS.get("failed", format.name(), format.bundle(), e);
            Log.error(FormatService.class, message, e);
            throw new IOException(message, e);
        }
    }
}
