package org.blocksmith.library;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blocksmith.export.Export;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.export.internal.DocumentExport;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.library.internal.Checking;
import org.blocksmith.library.internal.Cleaning;
import org.blocksmith.library.internal.InterruptibleMonitor;
import org.blocksmith.library.internal.LossReport;
import org.blocksmith.library.internal.Services;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.PlainBundle;
import org.blocksmith.review.internal.compare.ChangeReport;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Log;
import org.blocksmith.tools.internal.shared.RequiredService;

/**
 * Blocksmith without a window. It gives the same results as the editor and the command line, on a plain class path or in OSGi.
 *
 * <pre>{@code
 * Blocksmith blocksmith = Blocksmith.open();
 * String html = blocksmith.toHtml(Document.fromJson(json));
 * }</pre>
 *
 * <p>Open one, and share it: it is safe for any thread, and keeps nothing of the documents that it is given. Interrupting a thread ends
 * its long import or export with an {@link org.eclipse.core.runtime.OperationCanceledException}. No call makes a request, or follows a
 * document's addresses outside the folder that {@link #inFolder} names.
 *
 * <p>What a call leaves out or changes is logged as a warning, unless {@link #reportingTo} takes it.
 *
 * @since 1.1
 */
public final class Blocksmith implements AutoCloseable {
    private static final Labels LABELS = Labels.of(Blocksmith.class);
    private static final RequiredService<Services> SERVICES = new RequiredService<>(Blocksmith.class, Services.class);

    private final Shared shared;
    private final List<Path> folders;
    private final Map<String, String> options;
    private final Optional<Consumer<Loss>> losses;

    /** What an instance has in common with those that are made from it. */
    private record Shared(Services services, ConfiguredTools tools, AtomicBoolean closed) {}

    private Blocksmith(
            Shared shared, List<Path> folders, Map<String, String> options, Optional<Consumer<Loss>> losses) {
        this.shared = shared;
        this.folders = folders;
        this.options = options;
        this.losses = losses;
    }

    /** Finds the tools and formats on the class path, or in OSGi the installed ones. Each is loaded when a document first needs it. */
    public static Blocksmith open() {
        return open(EditorConfig.DEFAULT);
    }

    /** The same with a configuration, which can rename tools, set them up and switch them off. Keys without effect are logged. */
    public static Blocksmith open(EditorConfig config) {
        Services services = PlainBundle.isPlain(Blocksmith.class) ? Services.onClassPath() : SERVICES.get();
        ConfiguredTools tools = services.tools().open(config);
        tools.warnings().forEach(warning -> Log.warn(Blocksmith.class, warning));
        return new Blocksmith(new Shared(services, tools, new AtomicBoolean()), List.of(), Map.of(), Optional.empty());
    }

    /**
     * An instance with the same tools that tells the consumer, on the calling thread, of all that is left out or changed. Making one
     * costs nothing, so each request can have its own.
     */
    public Blocksmith reportingTo(Consumer<Loss> consumer) {
        return new Blocksmith(shared, folders, options, Optional.of(consumer));
    }

    /**
     * An instance with the same tools for documents whose files are in this folder. Word and PDF take their pictures from it, and an
     * import writes the pictures of its input there, into {@code assets}. Without a folder, imported pictures get {@code data:} addresses.
     */
    public Blocksmith inFolder(Path folder) {
        return new Blocksmith(shared, List.of(folder), options, losses);
    }

    /** An instance with the same tools that gives {@link #write} one of the format's {@link Format#options}, such as {@code page-size}. */
    public Blocksmith withOption(String name, String value) {
        Map<String, String> more = new HashMap<>(options);
        more.put(name, value);
        return new Blocksmith(shared, folders, more, losses);
    }

    /** The formats that {@link #read} and {@link #write} know. */
    public List<Format> formats() {
        return formatService().installed();
    }

    /** The sanitizer, for HTML that is not part of a document. */
    public Sanitizer sanitizer() {
        return shared.services().sanitizer();
    }

    /**
     * Reads a file, in the format that its extension stands for.
     *
     * @throws InputException with the cause and the line, if the content cannot be read
     */
    public Document read(Path file) throws IOException {
        Format format = formatService()
                .forFile(file.toString())
                .orElseThrow(() -> new InputException(LABELS.get("format.extension", file), 0));
        try (InputStream in = TextFile.open(file)) {
            return read(in, format);
        }
    }

    /**
     * Reads text in a format such as {@code json}, {@code markdown} or {@code html}.
     *
     * @throws InputException with the cause and the line, if the text cannot be read
     */
    public Document read(String text, String format) throws IOException {
        // The byte order mark overrules a character set that a page names for itself.
        String marked = format.equalsIgnoreCase("html") && !text.startsWith("\ufeff") ? "\ufeff" + text : text;
        return read(new ByteArrayInputStream(marked.getBytes(StandardCharsets.UTF_8)), format);
    }

    /**
     * Reads a stream in a format such as {@code json} or {@code docx}, and leaves it open.
     *
     * @throws InputException with the cause and the line, if the content cannot be read
     */
    public Document read(InputStream in, String format) throws IOException {
        return read(in, named(format));
    }

    private Document read(InputStream in, Format format) throws IOException {
        try (LossReport report = new LossReport(losses)) {
            return formatService()
                    .read(format, in, new Transfer(tools(), folders, Map.of(), report), new InterruptibleMonitor());
        }
    }

    /** Writes the document in a format such as {@code json}, {@code docx} or {@code pdf}, and leaves the stream open. */
    public void write(Document document, String format, OutputStream out) throws IOException {
        try (LossReport report = new LossReport(losses)) {
            Transfer transfer = new Transfer(tools(), folders, options, report);
            formatService().write(named(format), document, out, transfer, new InterruptibleMonitor());
        }
    }

    /** The blocks as sanitized HTML, to put into a page of your own. {@link #toHtmlParts} has the style sheet for it. */
    public String toHtml(Document document) {
        return text(document, Export.Format.HTML_FRAGMENT);
    }

    /** A whole page of sanitized HTML, with its title and styles. */
    public String toHtmlPage(Document document) {
        return text(document, Export.Format.HTML);
    }

    /** The title, the language, the style sheet and the HTML of each block, for a template that places them itself. */
    public HtmlPage toHtmlParts(Document document) {
        return export(document, export -> export.page(new InterruptibleMonitor()));
    }

    /** The document as GitHub's Markdown. */
    public String toMarkdown(Document document) {
        return text(document, Export.Format.MARKDOWN);
    }

    /** The document as plain text, such as a search index wants. */
    public String toText(Document document) {
        return text(document, Export.Format.TEXT);
    }

    private String text(Document document, Export.Format format) {
        return export(document, export -> export.text(format, new InterruptibleMonitor()));
    }

    private <T> T export(Document document, Function<DocumentExport, T> work) {
        DocumentExport export = new DocumentExport(document, tools(), sanitizer());
        T result = work.apply(export);
        try (LossReport report = new LossReport(losses)) {
            export.losses().stream()
                    .distinct()
                    .forEach(loss -> report.accept(new Loss(loss.index(), loss.type(), 0, loss.message())));
        }
        return result;
    }

    /** The problems of the document, in the order of its blocks. The list is empty if there are none. */
    public List<Finding> check(Document document) {
        return Checking.findings(document, tools());
    }

    /**
     * The document as Editor.js would save it: older shapes are upgraded, text is sanitized, and invalid blocks are left out. Blocks
     * without a tool, raw HTML and code stay as they are, so show a document only through {@link #toHtml} or another export.
     */
    public Document clean(Document document) {
        try (LossReport report = new LossReport(losses)) {
            return Cleaning.cleaned(document, tools(), sanitizer(), report);
        }
    }

    /** What has changed from one version to another. Ids, the time of saving and the layout of the files do not count. */
    public Changes compare(Document before, Document after) {
        return new Changes(new ChangeReport(before, after, tools()));
    }

    /** Merges, word by word, two versions that come from a common ancestor. Where they clash, the result holds both. */
    public Merged merge(Document base, Document ours, Document theirs) {
        Merge merge = Merge.of(base, ours, theirs, tools());
        try {
            // Only the text has the merged keys beside the blocks.
            return new Merged(Document.fromJson(merge.toJson()), merge.conflicts());
        } catch (InputException e) {
            throw new IllegalArgumentException("The merged document passes a limit: " + e.getMessage(), e);
        }
    }

    private Format named(String name) throws InputException {
        Optional<Format> format = formatService().named(name);
        if (format.isEmpty()) {
            String known = formats().stream().map(Format::name).collect(Collectors.joining(", "));
            throw new InputException(LABELS.get("format.unknown", name, known), 0);
        }
        return format.get();
    }

    private Formats formatService() {
        return shared.services().formats();
    }

    private ConfiguredTools tools() {
        if (shared.closed().get()) {
            throw new IllegalStateException("This Blocksmith has been closed");
        }
        return shared.tools();
    }

    /** Lets the tools release what they hold. This also closes every instance that has the same tools. The shipped tools hold nothing. */
    @Override
    public void close() {
        if (!shared.closed().getAndSet(true)) {
            shared.tools().close();
        }
    }
}
