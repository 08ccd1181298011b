package org.blocksmith.paste.internal.markdown;

import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Reads {@code $x$}, {@code $$x$$} and {@code $`x`$}. Prices and shell variables stay text, because single dollar signs
 * must touch the formula on the inside, and no Latin letter or digit on the outside.
 */
@NonNullByDefault({})
final class InlineFormulaParser implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return state -> parse(state.scanner());
    }

    private static ParsedInline parse(Scanner scanner) {
        int before = scanner.peekPreviousCodePoint();
        int dollars = scanner.matchMultiple('$');
        if (dollars == 1 && scanner.peek() == '`') {
            return fenced(scanner);
        }
        if (dollars > 2 || dollars == 1 && (isWordCharacter(before) || before == '$')) {
            return ParsedInline.none();
        }
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '$' && scanner.peek() != '`') {
            scanner.next('\\');
            scanner.next();
        }
        String latex = scanner.getSource(start, scanner.position()).getContent().replace('\n', ' ');
        boolean isClosed = scanner.next("$".repeat(dollars)) && !latex.isBlank() && !latex.contains("](");
        return isClosed && (dollars == 2 || latex.equals(latex.strip()) && !isWordCharacter(scanner.peek()))
                ? ParsedInline.of(new InlineFormula(latex.strip(), dollars == 2), scanner.position())
                : ParsedInline.none();
    }

    private static ParsedInline fenced(Scanner scanner) {
        int ticks = scanner.matchMultiple('`');
        Position start = scanner.position();
        while (scanner.find('`') >= 0) {
            Position end = scanner.position();
            if (scanner.matchMultiple('`') == ticks) {
                String latex = scanner.getSource(start, end)
                        .getContent()
                        .replace('\n', ' ')
                        .strip();
                return scanner.next('$') && !latex.isEmpty()
                        ? ParsedInline.of(new InlineFormula(latex, false), scanner.position())
                        : ParsedInline.none();
            }
        }
        return ParsedInline.none();
    }

    private static boolean isWordCharacter(int character) {
        return character < 128 && Character.isLetterOrDigit(character);
    }
}
