package org.blocksmith.decorator.spelling;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The words that the user has added, for all languages. They are kept in the preferences, one on each line. */
final class PersonalDictionary {
    private static final String KEY = "words";

    private final IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.blocksmith.decorator.spelling");
    private final IEclipsePreferences.IPreferenceChangeListener listener;
    private volatile Set<String> words = read();

    /** The runnable is called when a word is added or removed, in any editor. */
    PersonalDictionary(Runnable changed) {
        listener = event -> {
            words = read();
            changed.run();
        };
        node.addPreferenceChangeListener(listener);
    }

    private Set<String> read() {
        return node.get(KEY, "").lines().collect(Collectors.toSet());
    }

    /** The entry that makes the word right. One in small letters also serves at the start of a sentence, and each also serves with "'s". */
    Optional<String> entryFor(Word word) {
        String stem = word.text().replaceFirst("'s$", "");
        return Stream.of(word.text(), stem, stem.toLowerCase(Locale.ROOT))
                .filter(words::contains)
                .findFirst();
    }

    void edit(Consumer<Set<String>> change) throws BackingStoreException {
        Set<String> changed = new TreeSet<>(read());
        change.accept(changed);
        node.put(KEY, String.join("\n", changed));
        node.flush();
    }

    void close() {
        node.removePreferenceChangeListener(listener);
    }
}
