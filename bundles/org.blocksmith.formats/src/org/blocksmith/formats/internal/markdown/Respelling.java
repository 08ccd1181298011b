package org.blocksmith.formats.internal.markdown;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.export.internal.DocumentExport;
import org.blocksmith.export.internal.ExportLoss;
import org.blocksmith.export.internal.MarkdownSettings;
import org.blocksmith.export.internal.MarkdownStyle;
import org.blocksmith.export.internal.MarkdownText;
import org.blocksmith.export.internal.NoteLabels;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.paste.internal.markdown.MarkdownReader;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Writes blocks in our spelling, and judges whether another spelling means the same. It serves one save. */
final class Respelling {
    private static final Pattern BRACKETS = Pattern.compile("\\[((?:[^\\[\\]\\\\]|\\\\.){1,999}+)]", Pattern.DOTALL);

    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;
    private final Map<String, Definition> definitions = new HashMap<>();

    Respelling(List<Definition> defined, ConfiguredTools tools, Sanitizer sanitizer) {
        this.tools = tools;
        this.sanitizer = sanitizer;
        defined.forEach(definition -> definitions.putIfAbsent(definition.key(), definition));
    }

    MarkdownText write(List<Block> blocks, MarkdownSettings settings, Consumer<ExportLoss> losses) {
        DocumentExport export = new DocumentExport(Document.of(blocks), tools, sanitizer);
        MarkdownText text = export.markdown(settings, new NullProgressMonitor());
        export.losses().forEach(losses);
        return text;
    }

    /** The finest patch of the source that means what the edited text does, if there is one. */
    Optional<String> patch(String source, String before, String after, String lineEnd, UnaryOperator<String> complete) {
        if (before.equals(after)) {
            return Optional.of(source);
        }
        if (source.equals(before)) {
            return Optional.of(after.replace("\n", lineEnd));
        }
        Optional<MarkdownText> wanted = meaning(complete.apply(after));
        for (Iterator<String> candidates = new SourcePatch(source, before, after, lineEnd).candidates();
                candidates.hasNext(); ) {
            String candidate = candidates.next();
            if (wanted.isPresent() && meaning(complete.apply(candidate)).equals(wanted)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** What a piece of the file says, in one fixed spelling. It is read with the definitions that it may refer to. */
    private Optional<MarkdownText> meaning(String piece) {
        String context = BRACKETS.matcher(piece)
                .results()
                .map(found -> String.valueOf(found.group(1)))
                .distinct()
                .map(label -> label.matches("\\^\\S+") ? "[" + label + "]: x" : definitionOf(label))
                .filter(definition -> !definition.isEmpty())
                .collect(Collectors.joining("\n\n", "\n\n", "\n"));
        try {
            List<Block> blocks = new MarkdownReader(tools, sanitizer, true)
                    .read(piece + context, new NullProgressMonitor(), (message, line) -> {})
                    .blocks();
            return Optional.of(
                    write(blocks, new MarkdownSettings(MarkdownStyle.USUAL, new NoteLabels(), true, true), loss -> {}));
        } catch (InputException beyondLimits) {
            return Optional.empty();
        }
    }

    /** A label that goes over two lines of a quotation has the signs of the second in it. */
    private String definitionOf(String label) {
        Definition found = definitions.get(MarkdownSyntax.key(label.replaceAll("[\r\n][\\s>]*", " ")));
        return found == null ? "" : found.text();
    }
}
