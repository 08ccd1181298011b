package org.blocksmith.tools.internal.shared;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ends a regular expression that runs too long, which Java's matcher cannot do by itself. */
public final class PatternDeadline {
    private static final int READS_BETWEEN_CHECKS = 4096;

    private final long end;
    private final BooleanSupplier cancelled;
    private int reads;

    /** Thrown out of the matcher when the time is up. */
    public static final class Exceeded extends RuntimeException {
        Exceeded() {
            super("the pattern takes too long");
        }
    }

    public PatternDeadline(Duration allowed, BooleanSupplier cancelled) {
        end = System.nanoTime() + allowed.toNanos();
        this.cancelled = cancelled;
    }

    /** Matches a tool's pattern against a short text, in at most a tenth of a second. */
    public static Optional<MatchResult> match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(new PatternDeadline(Duration.ofMillis(100), () -> false).watch(text));
        return matcher.matches() ? Optional.of(matcher.toMatchResult()) : Optional.empty();
    }

    /** The text, made to throw {@link Exceeded} when it is read after the deadline. */
    public CharSequence watch(String text) {
        return new CharSequence() {
            @Override
            public char charAt(int index) {
                if (++reads % READS_BETWEEN_CHECKS == 0 && (System.nanoTime() - end > 0 || cancelled.getAsBoolean())) {
                    throw new Exceeded();
                }
                return text.charAt(index);
            }

            @Override
            public int length() {
                return text.length();
            }

            @Override
            public CharSequence subSequence(int start, int stop) {
                return text.substring(start, stop);
            }

            @Override
            public String toString() {
                return text;
            }
        };
    }
}
