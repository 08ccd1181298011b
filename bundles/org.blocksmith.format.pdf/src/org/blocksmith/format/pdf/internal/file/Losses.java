package org.blocksmith.format.pdf.internal.file;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Labels;

/** Words what the PDF does not keep, and assigns it to the block that is being set. */
public final class Losses {
    private static final Labels LABELS = Labels.of(Losses.class);
    private static final int NAMED_CHARACTERS = 6;
    private static final int LONGEST_ARGUMENT = 200;

    private final Consumer<Loss> out;
    private final Set<Integer> missing = new LinkedHashSet<>();
    private int block = -1;

    public Losses(Consumer<Loss> out) {
        this.out = out;
    }

    /** Whether the loss says that a link does not work. */
    public static boolean isAboutLink(Loss loss) {
        return Stream.of("loss.link.target", "loss.link.file")
                .map(key -> LABELS.get(key, "\n").split("\n", -1))
                .anyMatch(around ->
                        loss.message().startsWith(around[0]) && loss.message().endsWith(around[1]));
    }

    /** The index of the block that is being set, or -1. */
    public int block() {
        return block;
    }

    /** Goes on to another block, or to none with -1. */
    public void enter(int next) {
        if (!missing.isEmpty()) {
            String named =
                    missing.stream().limit(NAMED_CHARACTERS).map(Losses::name).collect(Collectors.joining(", "));
            int more = missing.size() - NAMED_CHARACTERS;
            report(more > 0 ? "characters.more" : "characters", named, more);
            missing.clear();
        }
        block = next;
    }

    private static String name(int character) {
        String number = String.format(Locale.ROOT, "U+%04X", character);
        return Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
                ? number
                : Character.toString(character) + " (" + number + ")";
    }

    /** Notes a character that no font has. Those of one block are reported together. */
    public void missing(int character) {
        missing.add(character);
    }

    /** Reports the label {@code loss.KEY} for the current block. */
    public void report(String key, Object... arguments) {
        reportIn(block, key, arguments);
    }

    public void reportIn(int index, String key, Object... arguments) {
        Object[] shortened = new Object[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            String text = String.valueOf(arguments[i]);
            shortened[i] = text.length() > LONGEST_ARGUMENT ? text.substring(0, LONGEST_ARGUMENT) + "…" : text;
        }
        out.accept(Loss.inBlock(index, LABELS.get("loss." + key, shortened)));
    }
}
