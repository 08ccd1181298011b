package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Other people's documents, and what the community's tools saved, open with a tool for every block. */
class RealDocumentsTest {
    private static final Set<String> INVENTED = Set.of("squirrel", "kaboom");

    @TestFactory
    Stream<DynamicTest> eachOpensWithoutAStubAndSavesUnchanged() throws IOException {
        List<Path> files = new ArrayList<>(Fixtures.samples("documents", ".json"));
        files.addAll(Fixtures.samples("../community", ".json"));
        return files.stream()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> {
                    String json = Files.readString(file);
                    try (EditorSession editor =
                            (EditorSession) Editor.create(Fixtures.read(json), EditorConfig.DEFAULT)) {
                        BlockTree tree = editor.engine().tree();
                        assertThat(IntStream.range(0, tree.document().size())
                                        .filter(index -> !tree.isMarker(index))
                                        .mapToObj(editor.engine()::content)
                                        .filter(BlockContent::isStub)
                                        .map(content -> content.block().type()))
                                .isSubsetOf(INVENTED);
                        assertThat(editor.document().toJson()).isEqualTo(json);
                        assertThat(Fixtures.service(Export.class)
                                        .write(
                                                editor.document(),
                                                Export.Format.MARKDOWN,
                                                editor.tools(),
                                                new NullProgressMonitor())
                                        .skipped())
                                .allMatch(index -> INVENTED.contains(
                                        editor.document().block(index).type()));
                    }
                }));
    }
}
