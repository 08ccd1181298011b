package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.blocksmith.cli.internal.ProgressLine;
import org.junit.jupiter.api.Test;

/** What a terminal shows of a batch. */
class ProgressLineTest {
    private final StringWriter written = new StringWriter();
    private final AtomicLong millis = new AtomicLong();
    private final ProgressLine line = new ProgressLine(new PrintWriter(written), 4, millis::get);

    /** The terminal's line, in which each carriage return goes back to the start. */
    private String shown() {
        StringBuilder screen = new StringBuilder();
        for (String text : written.toString().split("\r")) {
            screen.replace(0, Math.min(text.length(), screen.length()), text);
        }
        return screen.toString().stripTrailing();
    }

    @Test
    void aQuickBatchWritesNothing() {
        line.begin(0, "a.json");
        millis.set(999);
        line.begin(3, "d.json");
        line.close();
        assertThat(written.toString()).isEmpty();
    }

    @Test
    void aLongBatchCountsAndThenLeavesNoTrace() {
        millis.set(1000);
        line.begin(1, "a-rather-long-name.json");
        assertThat(shown()).isEqualTo(" 25%  2 of 4  a-rather-long-name.json");
        millis.set(1050);
        line.begin(2, "c.json");
        line.beginTask("", 10);
        assertThat(shown()).contains("2 of 4");
        millis.set(1100);
        line.worked(4);
        assertThat(shown()).isEqualTo(" 60%  3 of 4  c.json");
        line.close();
        assertThat(shown()).isEmpty();
        assertThat(written.toString()).endsWith("\r").doesNotContain("\n");
    }

    @Test
    void aNameCannotWrapTheLineOrSteerTheTerminal() {
        millis.set(1000);
        line.begin(0, "folder/".repeat(20) + "\u001b[2J\n.json");
        assertThat(shown()).isEqualTo("  0%  1 of 4  .../folder/folder/folder/?[2J?.json");
    }
}
