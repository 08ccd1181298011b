package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.internal.declarations.Declaration;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** The entries of the toolbox and of Convert to. Groups and keywords come from the tools' declarations, so listing the toolbox loads no tool. */
final class ToolboxEntries {
    private static final Labels LABELS = Labels.of(ToolboxEntries.class);
    private static final String MORE = "more";
    private static final List<String> GROUPS = List.of("text", "lists", "media", "layout", MORE);
    private static final int RECENTS_SHOWN = 3;

    /** In a toolbox of up to so many entries, headings and repeated entries would only be in the way. */
    private static final int FEW = 6;

    private final Engine engine;

    /** One of the ways to add a tool's block, by its index among them. */
    private record Offer(ConfiguredTool<BlockTool> tool, int index) {
        ToolboxEntry entry() {
            return tool.descriptor().toolbox().get(index);
        }

        String id() {
            return tool.name() + "/" + index;
        }

        String group() {
            return tool.contribution()
                    .element()
                    .attribute("group")
                    .filter(GROUPS::contains)
                    .orElse(MORE);
        }

        /** A configuration may reorder the entries, so the declared one is found by its data. */
        List<String> keywords() {
            Declaration element = tool.contribution().element();
            List<ToolboxEntry> declared = tool.contribution().descriptor().toolbox();
            int at = index < declared.size() && declared.get(index).data().equals(entry().data())
                    ? index
                    : declared.stream().map(ToolboxEntry::data).toList().indexOf(entry().data());
            Optional<String> own = at < 0
                    ? Optional.empty()
                    : element.children("toolbox").get(at).attribute("keywords");
            String words = own.or(() -> element.attribute("keywords")).orElse("");
            return Stream.concat(Stream.of(words.split(",")), Stream.of(tool.name()))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList();
        }

        MenuEntry toMenuEntry(Runnable action) {
            MenuEntry plain = MenuEntry.of(entry().title(), action).keywords(keywords());
            return entry().icon().map(plain::icon).orElse(plain);
        }
    }

    ToolboxEntries(Engine engine) {
        this.engine = engine;
    }

    /** The blocks that can be added, followed by the atoms that the supplier offers for the caret's line. */
    MenuContent toolbox(Supplier<List<MenuEntry>> atoms) {
        List<MenuEntry> inline = atoms.get().stream()
                .map(entry -> entry.wrap(action -> () -> {
                    engine.edit(Gesture.INSERT, Atoms::clearSlash);
                    action.run();
                }))
                .toList();
        List<MenuEntry> heading = inline.isEmpty() || offers().size() <= FEW
                ? List.of()
                : List.of(MenuEntry.heading(LABELS.get("toolbox.inline")));
        return MenuContent.of(
                LABELS.get("toolbox"),
                () -> Stream.of(grouped(), heading, inline)
                        .flatMap(List::stream)
                        .toList(),
                () -> Stream.concat(additions(byRecentUse(offers())).stream(), inline.stream())
                        .toList());
    }

    /** What the selected blocks can become. */
    List<MenuEntry> conversions() {
        if (!Converting.exports(engine.probe())) {
            return List.of();
        }
        return offers().stream()
                .filter(offer -> !Converting.isAlready(engine.probe(), offer.tool(), offer.entry())
                        && Converting.imports(offer.tool()))
                .map(offer -> offer.toMenuEntry(() -> engine.edit(
                        Gesture.CONVERT,
                        transaction -> Converting.selection(
                                transaction, offer.tool().name(), offer.entry().data()))))
                .toList();
    }

    /** All that the working tools offer, group by group. A tool whose bundle has just gone has no declaration any more. */
    private List<Offer> offers() {
        return engine.tools().blockTools().stream()
                .filter(engine.tools()::offers)
                .filter(tool -> tool.failure().isEmpty()
                        && tool.contribution().element().isValid())
                .flatMap(tool -> IntStream.range(0, tool.descriptor().toolbox().size())
                        .mapToObj(index -> new Offer(tool, index)))
                .sorted(Comparator.comparingInt(offer -> GROUPS.indexOf(offer.group())))
                .toList();
    }

    private static Stream<Offer> recent(List<Offer> offers) {
        return RecentEntries.ids().stream()
                .flatMap(id -> offers.stream().filter(offer -> offer.id().equals(id)));
    }

    private static Stream<Offer> byRecentUse(List<Offer> offers) {
        return Stream.concat(recent(offers), offers.stream()).distinct();
    }

    private List<MenuEntry> grouped() {
        List<Offer> offers = offers();
        if (offers.size() <= FEW) {
            return additions(offers.stream());
        }
        List<MenuEntry> entries = new ArrayList<>();
        section(entries, "recent", recent(offers).limit(RECENTS_SHOWN));
        GROUPS.forEach(group -> section(
                entries, group, offers.stream().filter(offer -> offer.group().equals(group))));
        // A heading over everything would tell nothing.
        return entries.size() == offers.size() + 1 ? entries.subList(1, entries.size()) : entries;
    }

    private void section(List<MenuEntry> entries, String name, Stream<Offer> offers) {
        List<MenuEntry> members = additions(offers);
        if (!members.isEmpty()) {
            entries.add(MenuEntry.heading(LABELS.get("toolbox." + name)));
            entries.addAll(members);
        }
    }

    private List<MenuEntry> additions(Stream<Offer> offers) {
        return offers.map(offer -> offer.toMenuEntry(() -> add(offer)).hint(shortcut(offer.tool())))
                .toList();
    }

    private static String shortcut(ConfiguredTool<BlockTool> tool) {
        return tool.descriptor().toolbox().size() == 1
                ? Shortcuts.format(tool.descriptor().shortcut())
                : "";
    }

    private void add(Offer offer) {
        engine.edit(
                Gesture.INSERT,
                transaction -> Arranging.add(
                        transaction, offer.tool().name(), offer.entry().data()));
        RecentEntries.add(offer.id());
    }
}
