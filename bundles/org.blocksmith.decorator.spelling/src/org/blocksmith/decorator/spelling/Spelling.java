package org.blocksmith.decorator.spelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.VisibleText;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Marks the words that no dictionary has, and offers what can be done about one. Its config has the {@code language} to expect in a document
 * that names none, and further {@code folders} with dictionaries.
 */
public final class Spelling implements Decorator {
    static final Labels LABELS = Labels.of(Spelling.class);

    /** The language tag for "no linguistic content". */
    private static final String UNCHECKED = "zxx";

    /** No dictionary has the editor's own name, which is the first thing that a new user reads. */
    private static final Set<String> OWN_NAME = Set.of("Blocksmith", "Blocksmith's");

    private final Set<String> ignored = ConcurrentHashMap.newKeySet();
    private volatile Runnable outdated = () -> {};
    private volatile Optional<Setup> setup = Optional.empty();

    private record Setup(Dictionaries dictionaries, PersonalDictionary personal, String language) {}

    @Override
    public void prepare(JsonObject config) {
        Dictionaries dictionaries = new Dictionaries(
                config.array("folders").items().stream().map(Json::asText).toList());
        String own = Locale.getDefault().getLanguage();
        String language = config.has("language")
                ? config.text("language")
                : dictionaries.tagsFor(own).isEmpty() ? "en" : own;
        setup = Optional.of(new Setup(dictionaries, new PersonalDictionary(() -> outdated.run()), language));
    }

    @Override
    public void reset() {
        setup.ifPresent(ready -> ready.personal().close());
    }

    @Override
    public void connect(Runnable listener) {
        outdated = listener;
    }

    private static List<Word> words(VisibleText field) {
        BitSet code = new BitSet();
        int start = 0;
        for (RichText.Run run : field.text().runs()) {
            code.set(start, start + run.text().length(), !run.marks().isEmpty() && field.isCode(run.marks()));
            start += run.text().length();
        }
        return Word.in(field.text().text(), field.from(), field.to()).stream()
                .filter(word -> !code.get(word.from()) && !code.get(word.to() - 1))
                .toList();
    }

    private Optional<Speller> speller(VisibleText field, List<Word> words) {
        String language =
                field.documentLanguage().isEmpty() ? setup.orElseThrow().language() : field.documentLanguage();
        return words.isEmpty() || field.isReadOnly() || language.equals(UNCHECKED)
                ? Optional.empty()
                : new LanguageChoice(setup.orElseThrow().dictionaries(), language).of(words, field::surroundings);
    }

    private Stream<Word> mistakes(Speller speller, Stream<Word> words) {
        return words.filter(speller.inOwnScript())
                .filter(word -> !speller.knows(word)
                        && !OWN_NAME.contains(word.text())
                        && !ignored.contains(word.text())
                        && setup.orElseThrow().personal().entryFor(word).isEmpty());
    }

    @Override
    public List<Decoration> decorate(VisibleText field) {
        List<Word> words = words(field);
        return speller(field, words).stream()
                .flatMap(speller -> mistakes(speller, words.stream()))
                .map(word -> new Decoration(
                        word.from(), word.to(), Decoration.Style.SQUIGGLE, Ink.DANGER, LABELS.get("mistake")))
                .toList();
    }

    @Override
    public List<MenuEntry> menu(VisibleText field, int offset, Editing editing) {
        if (field.isReadOnly()) {
            return List.of();
        }
        List<Word> words = words(field);
        Optional<Word> here = words.stream()
                .filter(word -> word.from() <= offset && offset <= word.to())
                .findFirst();
        List<MenuEntry> entries = new ArrayList<>();
        speller(field, words)
                .ifPresent(speller -> mistakes(speller, here.stream()).forEach(word -> {
                    boolean curly = field.text()
                            .text()
                            .substring(word.from(), word.to())
                            .contains("\u2019");
                    speller.suggest(word).stream()
                            .map(right -> curly ? right.replace('\'', '\u2019') : right)
                            .forEach(right -> entries.add(
                                    MenuEntry.of(right, () -> editing.replace(word.from(), word.to(), right))));
                    if (entries.isEmpty()) {
                        entries.add(
                                MenuEntry.of(LABELS.get("nothing"), () -> {}).enabled(false));
                    }
                    entries.add(MenuEntry.SEPARATOR);
                    entries.add(MenuEntry.of(
                            LABELS.get("add"), () -> editPersonal(editing, all -> all.add(word.text()))));
                    entries.add(MenuEntry.of(LABELS.get("ignore"), () -> {
                        ignored.add(word.text());
                        outdated.run();
                    }));
                }));
        here.flatMap(setup.orElseThrow().personal()::entryFor)
                .ifPresent(entry -> entries.add(MenuEntry.of(
                        LABELS.get("remove", entry), () -> editPersonal(editing, all -> all.remove(entry)))));
        entries.add(MenuEntry.submenu(LABELS.get("language"), languages(field.documentLanguage(), editing)));
        return entries;
    }

    private void editPersonal(Editing editing, Consumer<Set<String>> change) {
        try {
            setup.orElseThrow().personal().edit(change);
        } catch (BackingStoreException e) {
            editing.editor().notifier().error(LABELS.get("unsaved", String.valueOf(e.getMessage())));
        }
    }

    private List<MenuEntry> languages(String chosen, Editing editing) {
        Dictionaries dictionaries = setup.orElseThrow().dictionaries();
        BiFunction<String, String, MenuEntry> entry = (title, tag) ->
                MenuEntry.of(title, () -> editing.editor().setLanguage(tag)).active(tag.equalsIgnoreCase(chosen));
        List<MenuEntry> entries = new ArrayList<>(List.of(
                entry.apply(LABELS.get("automatic"), ""),
                entry.apply(LABELS.get("unchecked"), UNCHECKED),
                MenuEntry.SEPARATOR));
        Stream.concat(
                        dictionaries.tags().stream(),
                        Stream.of(chosen).filter(tag -> !tag.isEmpty() && !tag.equals(UNCHECKED)))
                .distinct()
                .map(tag -> {
                    String name = Locale.forLanguageTag(tag).getDisplayName();
                    return entry.apply(dictionaries.tagsFor(tag).isEmpty() ? LABELS.get("missing", name) : name, tag);
                })
                .sorted(Comparator.comparing(MenuEntry::title))
                .forEach(entries::add);
        return entries;
    }
}
