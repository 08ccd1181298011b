package org.blocksmith.decorator.spelling;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.eclipse.core.runtime.ILog;

/** Finds the Hunspell dictionaries that are shipped or installed, and loads one when it is first needed. All editors share what is loaded. */
final class Dictionaries {
    private static final List<String> SHIPPED = List.of("en-US", "en-GB");
    private static final Pattern FILE = Pattern.compile("([a-z]{2,3})(?:[_-]([A-Z]{2}))?(?:[_-][\\w-]+)?\\.dic");
    private static final Map<Pair, Optional<Hunspell>> LOADED = new ConcurrentHashMap<>();

    private final Map<String, Pair> byTag = new TreeMap<>();

    /** The two files of a dictionary. */
    private record Pair(URI affixes, URI words) {}

    /** The given folders come first, then those of the system, and then what is shipped. */
    Dictionaries(List<String> folders) {
        Stream.concat(folders.stream(), systemFolders()).map(File::new).forEach(this::scan);
        for (String tag : SHIPPED) {
            byTag.putIfAbsent(tag, new Pair(shipped(tag, "aff"), shipped(tag, "dic")));
        }
    }

    private static URI shipped(String tag, String extension) {
        return URI.create(
                Objects.requireNonNull(Dictionaries.class.getResource("/dictionaries/" + tag + "/index." + extension))
                        .toString());
    }

    /** Where Hunspell itself looks on Linux and macOS, and where LibreOffice keeps its dictionaries. */
    private static Stream<String> systemFolders() {
        String home = System.getProperty("user.home");
        Stream<String> office = Stream.of(
                        System.getenv("ProgramFiles") + "/LibreOffice/share/extensions",
                        "/Applications/LibreOffice.app/Contents/Resources/extensions")
                .flatMap(folder -> filesIn(new File(folder)))
                .map(File::getPath);
        return Stream.of(
                        Stream.of(Objects.requireNonNullElse(System.getenv("DICPATH"), "")
                                        .split(File.pathSeparator))
                                .filter(folder -> !folder.isEmpty()),
                        Stream.of(
                                home + "/.local/share/hunspell",
                                home + "/Library/Spelling",
                                "/Library/Spelling",
                                "/usr/local/share/hunspell",
                                "/usr/share/hunspell",
                                "/usr/share/myspell",
                                "/usr/share/myspell/dicts"),
                        office)
                .flatMap(folders -> folders);
    }

    private static Stream<File> filesIn(File folder) {
        return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                .sorted();
    }

    private void scan(File folder) {
        filesIn(folder).forEach(words -> {
            Matcher name = FILE.matcher(words.getName());
            File affixes = new File(folder, words.getName().replaceFirst("dic$", "aff"));
            if (name.matches() && affixes.isFile()) {
                byTag.putIfAbsent(
                        name.group(1) + (name.group(2) == null ? "" : "-" + name.group(2)),
                        new Pair(affixes.toURI(), words.toURI()));
            }
        });
    }

    /** The language tags for which there is a dictionary. */
    Set<String> tags() {
        return byTag.keySet();
    }

    /** The dictionaries that serve a tag: its own, or else that of the user's region or of the language's home. Plain English has both spellings. */
    List<String> tagsFor(String tag) {
        Locale wanted = Locale.forLanguageTag(tag);
        String language = wanted.getLanguage();
        if (language.equals("en") && !byTag.containsKey("en-" + wanted.getCountry())) {
            return Locale.getDefault().getCountry().matches("GB|IE|AU|NZ|ZA|IN") ? List.of("en-GB", "en-US") : SHIPPED;
        }
        return Stream.concat(
                        Stream.of(
                                        wanted.getCountry(),
                                        Locale.getDefault().getCountry(),
                                        language.toUpperCase(Locale.ROOT))
                                .map(region -> language + "-" + region),
                        byTag.keySet().stream())
                .filter(found -> byTag.containsKey(found)
                        && Locale.forLanguageTag(found).getLanguage().equals(language))
                .limit(1)
                .toList();
    }

    Optional<Speller> speller(String tag) {
        List<Hunspell> loaded = tagsFor(tag).stream()
                .flatMap(found ->
                        LOADED.computeIfAbsent(Objects.requireNonNull(byTag.get(found)), Dictionaries::load).stream())
                .toList();
        return loaded.isEmpty() ? Optional.empty() : Optional.of(new Speller(tag, loaded));
    }

    private static Optional<Hunspell> load(Pair files) {
        try (InputStream affixes = files.affixes().toURL().openStream();
                InputStream words = files.words().toURL().openStream()) {
            return Optional.of(new Hunspell(
                    new Dictionary(affixes, List.of(words), false, SortingStrategy.inMemory()),
                    TimeoutPolicy.THROW_EXCEPTION,
                    () -> {}));
        } catch (IOException | ParseException | RuntimeException e) {
            ILog.of(Dictionaries.class).warn(Spelling.LABELS.get("unreadable", files.words()), e);
            return Optional.empty();
        }
    }
}
