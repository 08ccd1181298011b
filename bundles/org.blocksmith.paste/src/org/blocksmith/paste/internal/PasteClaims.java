package org.blocksmith.paste.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.model.Block;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Log;
import org.blocksmith.tools.internal.shared.TableHtml;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * The tags, patterns and files that the tools claim, in the order in which the tools are asked. It serves one paste.
 */
public final class PasteClaims {
    private final ConfiguredTools tools;
    private final BlockCleaner cleaner;
    private final List<Claim> claims;
    private final Map<String, List<Claim>> byTag = new HashMap<>();

    /** A tool with what it claims. */
    public record Claim(ConfiguredTool<BlockTool> configured, PasteConfig config) {}

    public PasteClaims(ConfiguredTools tools, Sanitizer sanitizer) {
        this.tools = tools;
        cleaner = new BlockCleaner(tools, sanitizer);
        claims = tools.blockTools().stream()
                .filter(tools::offers)
                .map(configured -> new Claim(configured, configured.ask(BlockTool::pasteConfig, PasteConfig.NONE)))
                .toList();
        claims.forEach(claim -> claim.config()
                .tagRules()
                .keySet()
                .forEach(tag ->
                        byTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(claim)));
    }

    List<Claim> all() {
        return claims;
    }

    BlockCleaner cleaner() {
        return cleaner;
    }

    /** The claims whose rule keeps the element. */
    public List<Claim> on(Element element) {
        List<Claim> keeping = new ArrayList<>(1);
        for (Claim claim : byTag.getOrDefault(element.normalName(), List.of())) {
            if (!PastedAtoms.isAtom(element)
                    && claim.configured()
                            .guard("paste", () -> rule(claim, element).keeps(element), reason -> false)) {
                keeping.add(claim);
            }
        }
        return keeping;
    }

    private static TagRule rule(Claim claim, Element element) {
        return claim.config().tagRules().getOrDefault(element.normalName(), TagRule.ALL_ATTRIBUTES);
    }

    /** The tool gets a copy, in which its own tags have only the attributes that it asked for. */
    public Optional<Block> offer(Claim claim, Element element) {
        return claim.configured()
                .guard(
                        "paste",
                        () -> {
                            Element copy = element.clone();
                            for (Node node = copy; node != null; node = Trees.next(node, copy)) {
                                if (node instanceof Element part && part.attributesSize() > 0) {
                                    removeUnasked(claim, part);
                                }
                            }
                            return offer(claim, new PasteEvent.Tag(copy));
                        },
                        reason -> Optional.<Block>empty())
                .map(block -> element.nameIs("table") ? TableHtml.read(tools.content(block), element) : block)
                .map(block -> withTunes(block, element));
    }

    private static void removeUnasked(Claim claim, Element element) {
        List<Attribute> unasked = new ArrayList<>(element.attributes().asList());
        unasked.removeIf(attribute ->
                rule(claim, element).keeps(element, attribute) && !UntrustedHtml.hasScriptAddress(element, attribute));
        unasked.forEach(attribute -> element.removeAttr(attribute.getKey()));
    }

    Block withTunes(Block block, Element element) {
        JsonObject tunes = block.tunes();
        for (ConfiguredTool<Tune> configured :
                element.attributesSize() == 0 ? List.<ConfiguredTool<Tune>>of() : tools.tunes(block.type())) {
            Json value = tools.offers(configured)
                    ? configured.ask(tune -> tune.onPaste(element), JsonNull.NULL)
                    : JsonNull.NULL;
            tunes = value == JsonNull.NULL ? tunes : tunes.with(configured.name(), value);
        }
        return block.withTunes(tunes);
    }

    Optional<Block> offer(Claim claim, PasteEvent event) {
        List<IOException> failures = new ArrayList<>();
        Optional<Block> block = offer(claim, event, failures);
        failures.forEach(failure -> Log.warn(
                PasteClaims.class, claim.configured().descriptor().bundle() + ": " + failure.getMessage(), failure));
        return block;
    }

    private Optional<Block> offer(Claim claim, PasteEvent event, List<IOException> failures) {
        return claim.configured()
                .ask(
                        tool -> {
                            try {
                                return tool.onPaste(event);
                            } catch (IOException e) {
                                failures.add(e);
                                return Optional.<JsonObject>empty();
                            }
                        },
                        Optional.<JsonObject>empty())
                .map(data -> cleaner.enter(Block.of(claim.configured().name(), data)));
    }

    /** A tool that takes any file is asked after those that name the file's kind. */
    Optional<Block> offerFile(Path file, Assets assets) throws IOException {
        String name = file.getFileName().toString();
        String mime = FileNames.mimeType(name);
        List<String> kinds = List.of(mime, mime.substring(0, mime.indexOf('/')) + "/*", FileNames.extension(name));
        for (List<String> wanted : List.of(kinds, List.of("*/*"))) {
            for (Claim claim : claims) {
                if (claim.config().fileKinds().stream()
                        .anyMatch(kind -> wanted.contains(kind.toLowerCase(Locale.ROOT)))) {
                    List<IOException> failures = new ArrayList<>();
                    Optional<Block> block = offer(claim, new PasteEvent.File(file, mime, assets), failures);
                    if (!failures.isEmpty()) {
                        throw failures.get(0);
                    }
                    if (block.isPresent()) {
                        return block;
                    }
                }
            }
        }
        return Optional.empty();
    }
}
