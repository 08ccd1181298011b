package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.sanitize.internal.CleanedBlocks;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A clean save that skips what is clean, remembers the last save and uses all cores gives what cleaning each block in turn does. */
class QuickCleaningTest {
    private static final List<String> MARKUP = List.of(
            "words",
            " ",
            "",
            "<b>bold</b>",
            "<strong>strong</strong>",
            "<em><u>both</u></em>",
            "<u class=\"cdx-underline\">line</u>",
            "<mark>bare</mark>",
            "<span class=\"x\">span</span>",
            "<a href=\"https://example.com/?a&amp;b\" target=\"_blank\">link</a>",
            "<a href=\"javascript:go()\">script</a>",
            "<br>",
            "\n",
            "a < b &amp; c",
            "<i>open");

    private final Random random = new Random(3);
    private final ToolSet tools = ToolSet.open(Fixtures.shippedOnly());
    private final Sanitizer sanitizer = Fixtures.service(Sanitizer.class);

    /** The cleaner takes no short cut with a sanitizer that it does not know. */
    private record Unknown(Sanitizer real) implements Sanitizer {
        @Override
        public String clean(String html, Rules.Tags rules) {
            return real.clean(html, rules);
        }

        @Override
        public String cleanPage(String html, Rules.Tags rules) {
            return real.cleanPage(html, rules);
        }

        @Override
        public Json clean(Json data, Rules rules) {
            return real.clean(data, rules);
        }
    }

    @AfterEach
    void closeTools() {
        tools.close();
    }

    /** The value with other markup in some of its strings. */
    private Json varied(Json value) {
        if (value instanceof JsonString && random.nextInt(4) == 0) {
            return new JsonString(random.ints(1 + random.nextInt(2), 0, MARKUP.size())
                    .mapToObj(MARKUP::get)
                    .collect(Collectors.joining()));
        }
        return value instanceof JsonObject object
                ? object.map((key, member) -> varied(member))
                : value instanceof JsonArray array ? array.map(this::varied) : value;
    }

    private Block variedCopy(List<Block> samples) {
        Block sample = samples.get(random.nextInt(samples.size()));
        return sample.copy().withData(varied(sample.data()).asObject());
    }

    @Test
    void everyVersionIsCleanedAsIfBlockByBlock() throws IOException {
        List<Block> samples = Fixtures.everyTool().blocks().stream()
                .filter(block -> tools.configured().slots(block.type()).isEmpty())
                .map(block -> block.withTunes(JsonObject.EMPTY))
                .toList();
        Document document = Document.fromJson(Document.of(IntStream.range(0, 1500)
                        .mapToObj(i -> variedCopy(samples))
                        .toList())
                .toJson());
        BlockCleaner quick = new BlockCleaner(tools.configured(), sanitizer);
        BlockCleaner thorough = new BlockCleaner(tools.configured(), new Unknown(sanitizer));
        CleanedBlocks known = new CleanedBlocks();
        for (int version = 0; version < 4; version++) {
            Saved saved = quick.save(BlockTree.unfold(document, tools.configured()), known);
            List<Block> kept = new ArrayList<>();
            List<Block> invalid = new ArrayList<>();
            document.blocks()
                    .forEach(block -> thorough.save(block).ifPresentOrElse(kept::add, () -> invalid.add(block)));
            assertThat(saved.document().blocks()).isEqualTo(kept);
            assertThat(saved.leftOut()).isNotEmpty().isEqualTo(invalid);

            int at = random.nextInt(document.size() - 3);
            document = document.replace(at, at + version, List.of(variedCopy(samples)));
            document = new Step.Move(at, random.nextInt(document.size() - 3), version % 2).apply(document);
        }
    }

    @Test
    void cleanBlocksStayUnparsedAndKeepTheirText() throws IOException {
        String text =
                "{\"time\": 1, \"blocks\": [{\"id\": \"a\", \"type\": \"paragraph\", \"data\": {\"text\": \"<b>\\u0061</b>\"}}]}";
        Document saved = new BlockCleaner(tools.configured(), sanitizer)
                .save(Document.fromJson(text))
                .document();
        assertThat(saved.toJson()).isEqualTo(text);
        assertThat(saved.block(0).forOnePass()).isNotSameAs(saved.block(0));
    }
}
