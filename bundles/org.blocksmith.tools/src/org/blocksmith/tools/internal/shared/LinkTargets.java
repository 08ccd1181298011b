package org.blocksmith.tools.internal.shared;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Heading;

/** The headings of one version of a document, and the names by which links within it reach its blocks. It never changes. */
public final class LinkTargets implements DocumentContents {
    private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ -]");

    private final BlockTree tree;
    private final Map<Block, Facts> facts = new IdentityHashMap<>();
    private final List<Heading> headings = new ArrayList<>();
    private final Map<String, Integer> blocks = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();

    /** What a block says of itself. A level of 0 means that it is no heading. */
    private record Facts(String anchor, int level, String title, String slug) {
        static final Facts NONE = new Facts("", 0, "", "");
    }

    private LinkTargets(BlockTree tree) {
        this.tree = tree;
    }

    /** Targets that know of no heading yet. */
    public static LinkTargets none(BlockTree tree) {
        return new LinkTargets(tree);
    }

    public static LinkTargets of(BlockTree tree, ConfiguredTools tools) {
        return none(tree).update(tree, tools);
    }

    /** The targets of a later version. Only the blocks that have changed since this one are read. */
    public LinkTargets update(BlockTree later, ConfiguredTools tools) {
        if (later == tree && !facts.isEmpty()) {
            return this;
        }
        LinkTargets next = new LinkTargets(later);
        Map<Integer, Facts> named = new LinkedHashMap<>();
        for (int index = 0; index < later.document().size(); index++) {
            Block block = later.document().block(index);
            Facts known = facts.get(block);
            Facts found = known != null ? known : read(block, tools);
            next.facts.put(block, found);
            if (found != Facts.NONE) {
                named.put(index, found);
            }
        }
        next.name(named);
        return next;
    }

    /** The name that a tune gives the block, or an empty string. */
    public static String anchorOf(Block block, ConfiguredTools tools) {
        if (block.tunes().isEmpty()) {
            return "";
        }
        return tools.tuneValues(block).entrySet().stream()
                .map(entry -> entry.getKey().ask(tune -> tune.anchor(entry.getValue()), ""))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Facts read(Block block, ConfiguredTools tools) {
        BlockContent content = tools.readOnce(block.forOnePass());
        int level = content.hasText() ? content.ask(tool -> tool.headingLevel(content.data()), 0) : 0;
        String title = level > 0
                ? content.text(0)
                        .plainText()
                        .replace('\n', ' ')
                        .replace('\u00a0', ' ')
                        .strip()
                : "";
        String anchor = anchorOf(block, tools);
        if (title.isEmpty() && anchor.isEmpty()) {
            return Facts.NONE;
        }
        // The name is made as GitHub makes it, so that links to it also work in exported Markdown.
        String slug = NOT_IN_SLUG
                .matcher(title.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
        return new Facts(anchor, title.isEmpty() ? 0 : level, title, slug.isEmpty() ? "section" : slug);
    }

    /** An anchor belongs to the first block that has it. Headings without one take the names that are left. */
    private void name(Map<Integer, Facts> named) {
        named.forEach((index, found) -> {
            if (!found.anchor().isEmpty() && !blocks.containsKey(found.anchor())) {
                claim(index, found.anchor());
            }
        });
        Map<String, Integer> repeats = new HashMap<>();
        named.forEach((index, found) -> {
            if (found.level() > 0) {
                String name = names.getOrDefault(index, found.slug());
                while (!names.containsKey(index) && blocks.containsKey(name)) {
                    name = found.slug() + "-" + repeats.merge(found.slug(), 1, Integer::sum);
                }
                claim(index, name);
                headings.add(new Heading(found.level(), found.title(), name));
            }
        });
    }

    private void claim(int index, String name) {
        blocks.put(name, index);
        names.put(index, name);
    }

    public BlockTree tree() {
        return tree;
    }

    @Override
    public Document document() {
        return tree.fold();
    }

    @Override
    public List<Heading> headings() {
        return Collections.unmodifiableList(headings);
    }

    /** The name of the block at an index of the tree, or an empty string. */
    public String nameOf(int index) {
        return names.getOrDefault(index, "");
    }

    /** The index in the tree of the block that the part of an address after {@code #} names. It may be percent-encoded. */
    public OptionalInt find(String fragment) {
        String decoded = URLDecoder.decode(
                fragment.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
        int index = blocks.getOrDefault(fragment, blocks.getOrDefault(decoded, -1));
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }
}
