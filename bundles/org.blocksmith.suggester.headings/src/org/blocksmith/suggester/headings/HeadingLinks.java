package org.blocksmith.suggester.headings;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Suggester;

/** Suggests a link to each heading that has words which begin as those that were typed, whatever their case and accents. */
public final class HeadingLinks implements Suggester {
    private static final Labels LABELS = Labels.of(HeadingLinks.class);

    @Override
    public List<Suggestion> suggest(String query, Supplier<DocumentContents> contents) {
        List<String> wanted = words(query);
        // A number, as in "issue #1", and what punctuation has ended are text. Enter after them must start a new line.
        if (query.matches("\\d+\\s*|.*\\p{Punct}\\s*")) {
            return List.of();
        }
        return contents.get().headings().stream()
                .filter(heading -> {
                    List<String> title = words(heading.title());
                    // The heading in which the link is being typed has the query in its title, with the trigger before
                    // it.
                    return wanted.stream().allMatch(start -> title.stream().anyMatch(word -> word.startsWith(start)))
                            && Stream.of("#", "[[")
                                    .noneMatch(trigger ->
                                            !query.isEmpty() && heading.title().contains(trigger + query));
                })
                .map(heading -> new Suggestion(
                        heading.title(),
                        LABELS.get("level", heading.level()),
                        RichText.of(heading.title(), Set.of(Mark.of("a").with("href", "#" + heading.anchor())))))
                .toList();
    }

    private static List<String> words(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        return Stream.of(folded.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
