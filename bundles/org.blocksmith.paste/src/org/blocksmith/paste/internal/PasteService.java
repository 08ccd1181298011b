package org.blocksmith.paste.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.paste.Paste;
import org.blocksmith.paste.internal.html.Destination;
import org.blocksmith.paste.internal.html.Dom;
import org.blocksmith.paste.internal.html.Loss;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.paste.internal.html.Normalizer;
import org.blocksmith.paste.internal.markdown.MarkdownReader;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.PatternDeadline;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jsoup.nodes.Element;

/** Normalizes what was pasted, and has the tools make blocks of it. */
public final class PasteService implements Paste {
    private static final Labels LABELS = Labels.of(PasteService.class);
    private static final Pattern CHARSET =
            Pattern.compile("(?i)<(?:meta\\s[^>]*?charset|\\?xml\\s[^>]*?encoding)\\s*=\\s*[\"']?\\s*([\\w:.-]+)");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x1f\\x7f\\ufeff]");
    private static final int DECLARATION_BYTES = 4096;

    private final Sanitizer sanitizer;

    /** Called by Declarative Services. */
    public PasteService(Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
    }

    @Override
    public List<Block> fromHtml(String html, ToolSet tools, IProgressMonitor monitor) throws InputException {
        return fromHtml(html, tools, monitor, loss -> {});
    }

    @Override
    public List<Block> fromHtml(String html, ToolSet tools, IProgressMonitor monitor, Consumer<String> losses)
            throws InputException {
        NormalizedPage page = normalize(Normalizer.parse(html), tools.configured(), monitor);
        List<Block> blocks = new BlockSplitter(tools.configured(), sanitizer, monitor).split(page);
        page.losses().forEach(loss -> losses.accept(loss.message()));
        return blocks;
    }

    private NormalizedPage normalize(org.jsoup.nodes.Document page, ConfiguredTools tools, IProgressMonitor monitor)
            throws InputException {
        PasteClaims claims = new PasteClaims(tools, sanitizer);
        NestingTunes tunes = new NestingTunes(tools, claims);
        PastedNotes notes = new PastedNotes(tools);
        Destination destination = new Destination(
                element -> asInHouseMark(element, tools),
                element -> claims.on(element).stream()
                        .anyMatch(claim -> !claim.configured().name().equals(tools.defaultType())),
                notes.marker(),
                tunes.canHold(new Nesting(1, 0)),
                tunes.canHold(new Nesting(0, 1)));
        Set<Loss> losses = EnumSet.noneOf(Loss.class);
        PastedAtoms atoms = new PastedAtoms(tools);
        atoms.takeOut(page.body());
        Element body = Normalizer.normalize(page, destination, losses, monitor);
        atoms.putBack(body);
        notes.contents().forEach(atoms::putBack);
        return new NormalizedPage(body, notes, losses);
    }

    /** An empty copy of the element, if an in-house tool reads it. A browser adds a style to all that it copies, so the element is also tried without that. */
    private static Optional<Element> asInHouseMark(Element element, ConfiguredTools tools) {
        if (tools.inlineTools().stream()
                .noneMatch(tool -> !tool.contribution().isShipped()
                        && tool.contribution().tags().contains(element.normalName()))) {
            return Optional.empty();
        }
        Element bare = Dom.emptyCopy(element).removeAttr("style");
        return Stream.of(Dom.emptyCopy(element), bare)
                .limit(bare.attributesSize() > 0 ? 2 : 1)
                .filter(each -> tools.owner(InlineReader.markOf(each))
                        .filter(tool -> !tool.contribution().isShipped())
                        .isPresent())
                .findFirst();
    }

    @Override
    public List<Block> fromClipboard(String html, String text, ToolSet tools, IProgressMonitor monitor)
            throws InputException {
        return fromClipboard(html, text, tools, monitor, loss -> {});
    }

    @Override
    public List<Block> fromClipboard(
            String html, String text, ToolSet tools, IProgressMonitor monitor, Consumer<String> losses)
            throws InputException {
        ConfiguredTools configuredTools = tools.configured();
        BlockSplitter splitter = new BlockSplitter(configuredTools, sanitizer, monitor);
        NormalizedPage page = normalize(Normalizer.parse(html), configuredTools, monitor);
        List<Block> blocks = splitter.split(page);
        page.losses().forEach(loss -> losses.accept(loss.message()));
        // The text has no placeholders for pictures.
        if (!splitter.sawMarkup() && !page.losses().contains(Loss.PICTURE) && !text.isBlank()) {
            return fromText(text, tools, monitor);
        }
        if (blocks.size() == 1
                && configuredTools.isDefault(blocks.get(0))
                && configuredTools.content(blocks.get(0)).hasText()) {
            // HTML cannot tell whether a space at either end of the fragment was selected. The text can.
            BlockContent line = configuredTools.content(blocks.get(0));
            return List.of(line.withText(
                    0,
                    RichText.join(
                            "",
                            List.of(
                                    RichText.of(text.startsWith(" ") ? " " : ""),
                                    line.text(0),
                                    RichText.of(text.endsWith(" ") ? " " : "")))));
        }
        return blocks;
    }

    @Override
    public List<Block> fromText(String text, ToolSet tools, IProgressMonitor monitor) {
        String[] lines = CONTROL.matcher(text).replaceAll("").split("\\R", -1);
        SubMonitor progress = SubMonitor.convert(monitor, lines.length);
        List<Block> blocks = new ArrayList<>();
        for (String line : lines) {
            progress.split(1);
            if (!line.isBlank() || lines.length == 1 && !line.isEmpty()) {
                blocks.add(tools.configured().createDefault(RichText.of(line)));
            }
        }
        return blocks;
    }

    @Override
    public List<Block> fromMarkdown(String markdown, ToolSet tools, IProgressMonitor monitor) throws InputException {
        return fromMarkdown(markdown, tools, monitor, (message, line) -> {});
    }

    @Override
    public List<Block> fromMarkdown(
            String markdown, ToolSet tools, IProgressMonitor monitor, ObjIntConsumer<String> losses)
            throws InputException {
        return new MarkdownReader(tools.configured(), sanitizer, false)
                .read(markdown.startsWith("\ufeff") ? markdown.substring(1) : markdown, monitor, losses)
                .blocks();
    }

    @Override
    public Optional<Block> fromPattern(String line, ToolSet tools) {
        String text = line.strip();
        if (text.isEmpty()
                || text.length() >= PasteConfig.PATTERN_LIMIT
                || text.lines().count() > 1) {
            return Optional.empty();
        }
        PasteClaims claims = new PasteClaims(tools.configured(), sanitizer);
        for (PasteClaims.Claim claim : claims.all()) {
            for (Map.Entry<String, Pattern> pattern : claim.config().patterns().entrySet()) {
                Optional<Block> block = claim.configured()
                        .guard(
                                "paste",
                                () -> PatternDeadline.match(pattern.getValue(), text),
                                reason -> Optional.<MatchResult>empty())
                        .flatMap(match -> claims.offer(claim, new PasteEvent.Match(pattern.getKey(), match)));
                if (block.isPresent()) {
                    return block;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Block> fromFiles(List<Path> files, Assets assets, ToolSet tools, IProgressMonitor monitor)
            throws IOException {
        PasteClaims claims = new PasteClaims(tools.configured(), sanitizer);
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        List<Block> blocks = new ArrayList<>();
        for (Path file : files) {
            progress.split(1);
            if (!Files.isRegularFile(file)) {
                throw new IOException(LABELS.get("file.irregular", file));
            }
            blocks.add(claims.offerFile(file, assets)
                    .orElseThrow(() -> new IOException(LABELS.get("file.unclaimed", file.getFileName()))));
        }
        return blocks;
    }

    @Override
    public String decodeHtml(byte[] bytes) throws InputException {
        Matcher declaration = CHARSET.matcher(
                new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
        return TextFile.decode(bytes, declaration.find() ? charset(declaration.group(1), bytes) : Optional.empty())
                .text();
    }

    /**
     * The charset that the page declares, unless its bytes are plainly UTF-8. Editors often save a file in UTF-8
     * without changing its declaration.
     */
    private static Optional<Charset> charset(String name, byte[] bytes) throws InputException {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        boolean surelyUtf8 = utf8.length() < bytes.length && utf8.indexOf('\ufffd') < 0;
        if (surelyUtf8 || name.matches("(?i)utf-?(8|16.*)|unicode|(us-)?ascii")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(name.matches("(?i)iso-?8859-1|latin-?1") ? "windows-1252" : name));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(LABELS.get("html.charset", name), 1);
        }
    }
}
