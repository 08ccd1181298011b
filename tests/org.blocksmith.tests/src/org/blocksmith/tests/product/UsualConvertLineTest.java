package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.blocksmith.cli.internal.Convert;
import org.blocksmith.cli.internal.UsualConvertLine;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** The shortcut past picocli reads a line as picocli does, or not at all. */
class UsualConvertLineTest {
    private static final List<String> PIECES = List.of(
            "a.json",
            "b c.md",
            "-",
            "@list",
            "convert",
            "true",
            "x=y",
            "'a'",
            "\"a\"",
            "${user.name}",
            "$$",
            "",
            "1",
            "-1",
            "--",
            "--to",
            "-o",
            "--to|json",
            "--from|markdown",
            "-o|-",
            "-o|out.json",
            "--output|out.json",
            "--out-dir|dir",
            "--to=html",
            "-oout",
            "--option|a=b",
            "--strict",
            "--clean",
            "--remove-comments",
            "--strict=false",
            "--str",
            "-h");

    @Test
    void aLineThatItAcceptsMeansTheSameToPicocli() {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 5000; round++) {
            List<String> words = new ArrayList<>();
            int count = 1 + random.nextInt(4);
            int placeOfTo = random.nextInt(count + 1);
            for (int i = 0; i <= count; i++) {
                words.addAll(List.of(
                        (i == placeOfTo ? "--to|text" : PIECES.get(random.nextInt(PIECES.size()))).split("\\|")));
            }
            words.add(0, "convert");
            Optional<UsualConvertLine> usual = UsualConvertLine.read(words);
            if (usual.isPresent()) {
                accepted++;
                Convert parsed = new Convert();
                new CommandLine(parsed)
                        .setExpandAtFiles(false)
                        .parseArgs(words.stream().skip(1).toArray(String[]::new));
                assertThat(usual.get().options()).as(words.toString()).isEqualTo(parsed.options());
            }
        }
        assertThat(accepted).isGreaterThan(300);
    }
}
