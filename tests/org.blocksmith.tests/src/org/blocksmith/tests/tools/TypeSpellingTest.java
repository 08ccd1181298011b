package org.blocksmith.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.api.Saved;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;

/** Which tool opens a block whose type the host of an Editor.js has spelled in its own way. */
class TypeSpellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Header | {'text': 'a', 'level': 2} | HeaderTool
            Header | {'level': 2} | HeaderTool
            Quote | {'alignment': 'left'} | QuoteTool
            List | {'style': 'ordered', 'items': ['a']} | ListTool
            List | {'style': 'ordered', 'items': []} | ListTool
            List | {'items': [{'text': 'a', 'checked': true}]} | ListTool
            nestedlist | {'items': [{'content': 'a', 'items': []}]} | ListTool
            Nested-List | {'items': [{'content': 'a', 'meta': {}}]} | ListTool
            Checklist | {'items': []} | ChecklistTool
            Image | {'file': {'url': 'a.png'}} | ImageTool
            Image | {} | ImageTool
            simpleimage | {'url': 'a.png'} | SimpleImageTool
            LinkTool | {'link': 'https://example.com', 'meta': {}} | LinkTool
            link | {'link': 'https://example.com'} | LinkTool
            Attaches | {'file': {'url': 'a.pdf'}} | AttachesTool
            Embed | {'service': 'x', 'embed': 'https://example.com'} | EmbedTool
            Table | {'content': []} | TableTool
            Table | {'header': ['a'], 'content': [['b']]} | TableTool
            Delimiter | {} | DelimiterTool
            Delimiter | {'style': 'star'} | DelimiterTool
            Code | {'code': 'a', 'languageCode': 'js'} | CodeTool
            codebox | {'code': 'a<div>b</div>'} | CodeBoxTool
            Alert | {'message': 'a'} | AlertTool
            Video | {'file': {'url': 'a.mp4'}} | VideoTool
            Gallery | {'files': [{'url': 'a.png'}]} | GalleryTool
            Personality | {'photo': 'a.png'} | PersonalityTool
            button | {'link': 'https://example.com', 'text': 'a'} | ButtonTool
            """)
    void dataThatFitsOpensAndKeepsItsTypeThroughEdits(String type, String data, String tool) {
        try (OneBlock open = OneBlock.open(type, data)) {
            assertThat(open.tool()).isEqualTo(tool);
            assertThat(open.data()).isEqualTo(Fixtures.json(data));
            BlockTool found = open.block().tool().orElseThrow();
            for (int field = 0; field < found.fields(open.data()).size(); field++) {
                open.type(field, "x");
                assertThat(found.fields(open.data())
                                .get(field)
                                .read(open.data())
                                .text())
                        .startsWith("x");
            }
            // The entries that are switches change the data without asking anything.
            open.menu().stream()
                    .filter(entry -> entry.active().isPresent())
                    .forEach(entry -> entry.action().run());
            assertThat(found.recognizes(open.data())).isTrue();
            assertThat(found.recognizes(found.normalize(open.data()))).isTrue();
            assertThat(open.block().block().type()).isEqualTo(type);
            Saved saved = open.editor().save();
            assertThat(Stream.concat(saved.document().blocks().stream(), saved.leftOut().stream()))
                    .extracting(Block::type)
                    .containsExactly(type);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Header | {'logo': 'a.png'}
            Quote | {'price': 3, 'caption': 'a'}
            List | {'items': [{'title': 'a'}]}
            List | {'style': 'ordered', 'query': 'news'}
            Checklist | {'items': [{'label': 'a'}]}
            Image | {'src': 'a.png', 'caption': 'a'}
            link | {'link': 'https://example.com', 'label': 'a'}
            Attaches | {'title': 'a', 'ids': [1]}
            Embed | {'html': '<p>', 'caption': 'a'}
            Table | {'rows': [['a']], 'stretched': true}
            Delimiter | {'text': 'a'}
            button | {'url': 'https://example.com', 'text': 'a'}
            alert | {'type': 'info', 'text': 'a'}
            alert | {'title': 'a', 'message': 'b'}
            video | {'videoId': 7, 'caption': 'a'}
            gallery | {'urls': ['a.png']}
            gallery | {'files': ['a.png']}
            personality | {'userId': 7}
            simpleImage | {'src': 'a.png'}
            codeBox | {'source': 'a'}
            """)
    void foreignDataIsAStubThatACleanSaveKeeps(String type, String data) {
        try (OneBlock open = OneBlock.open(type, data)) {
            assertThat(open.tool()).isEqualTo("stub");
            assertThat(open.saved().data()).isEqualTo(Fixtures.json(data));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            alert | {'alert': {'tool': 'warning'}} | WarningTool
            Alert | {'alert': {'tool': 'warning'}} | WarningTool
            alert | {'warning': {'aliases': ['alert']}} | WarningTool
            ALERT | {'warning': {'aliases': ['alert']}} | WarningTool
            alert | {'alert': {'enabled': false}} | stub
            """)
    void theConfigurationWinsOverAShippedTool(String type, String tools, String tool) {
        try (OneBlock open = OneBlock.open(type, "{'message': 'a'}", tools)) {
            assertThat(open.tool()).isEqualTo(tool);
        }
    }

    @ParameterizedTest
    @CsvSource({"alert, alert", "alert, Alert", "Alert, Alert", "Alert, ALERT", "button, button"})
    void anInHouseToolWinsOverOursButNotOverTheConfiguration(String name, String type, @TempDir Path folder)
            throws Exception {
        Files.createDirectories(folder.resolve("META-INF"));
        Files.writeString(
                folder.resolve("META-INF/MANIFEST.MF"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: inhouse;singleton:=true\nImport-Package: org.blocksmith.fixtures\n");
        Files.writeString(folder.resolve("plugin.xml"), """
                <?eclipse version="3.4"?><plugin><extension point="org.blocksmith.tools.blockTool">
                <blockTool name="%s" title="Own" class="org.blocksmith.fixtures.FaultyTool"/></extension></plugin>""".formatted(name));
        String data = "{'message': 'a', 'text': 'b', 'link': ''}";
        try (ToolSet installed = ToolSet.open(EditorConfig.DEFAULT)) {
            Bundle bundle = Platform.getBundle("org.eclipse.osgi")
                    .getBundleContext()
                    .installBundle("reference:" + folder.toUri());
            try {
                bundle.start();
                awaitInHouseTool(installed, true);
                try (OneBlock plain = OneBlock.open(type, data);
                        OneBlock configured = OneBlock.open(type, data, "{'" + type + "': {'tool': 'warning'}}")) {
                    assertThat(plain.tool()).isEqualTo("FaultyTool");
                    assertThat(configured.tool()).isEqualTo("WarningTool");
                }
            } finally {
                bundle.uninstall();
                awaitInHouseTool(installed, false);
            }
        }
    }

    /** The extension registry tells of a bundle on a thread of its own. */
    private static void awaitInHouseTool(ToolSet tools, boolean wanted) {
        long deadline = System.nanoTime() + 20_000_000_000L;
        while (tools.descriptors().stream().anyMatch(tool -> tool.bundle().equals("inhouse")) != wanted) {
            assertThat(System.nanoTime()).as("the wait for the registry").isLessThan(deadline);
            Thread.yield();
        }
    }

    @Test
    void everySampleOpensWithoutAStubForAKnownTypeAndSavesUnchanged() throws IOException {
        for (Path file : Fixtures.samples("documents", ".json")) {
            String json = Files.readString(file);
            try (Editor editor = Editor.create(Fixtures.read(json), EditorConfig.DEFAULT)) {
                assertThat(editor.document().blocks())
                        .as(file.toString())
                        .filteredOn(
                                block -> editor.tools().blockTool(block.type()).isPresent())
                        .noneMatch(block ->
                                editor.tools().configured().content(block).isStub());
                assertThat(editor.document().toJson()).isEqualTo(json);
            }
        }
    }

    @Test
    void aToolWhoseNameIsConfiguredAsAnAliasLeavesTheToolbox() {
        try (ToolSet tools =
                ToolSet.open(EditorConfig.DEFAULT.withTool("warning", ToolConfig.DEFAULT.withAliases("alert")))) {
            assertThat(tools.descriptors())
                    .extracting(ToolDescriptor::name)
                    .contains("warning")
                    .doesNotContain("alert");
            assertThat(tools.blockTool("alert")).isEqualTo(tools.blockTool("warning"));
        }
    }
}
