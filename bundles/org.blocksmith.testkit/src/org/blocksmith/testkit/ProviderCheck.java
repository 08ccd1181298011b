package org.blocksmith.testkit;

import java.io.IOException;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.FieldSnapshot;
import org.blocksmith.tools.internal.shared.LinkTargets;

/** Asks a decorator or a suggester about the sample in an editor, and checks its answer. */
final class ProviderCheck {
    private ProviderCheck() {}

    static List<Decoration> decorations(Editor editor, String decorator) {
        ConfiguredTools tools = editor.tools().configured();
        Document unfolded = BlockTree.unfold(editor.document(), tools).document();
        RichText text = tools.content(unfolded.block(0)).text(0);
        List<Decoration> found = prepared(tools.decorators(), decorator)
                .decorate(new FieldSnapshot(tools, unfolded, 0, 0, text, 0, text.length(), false));
        found.forEach(each -> ToolCheck.require(
                0 <= each.from() && each.from() < each.to() && each.to() <= text.length(),
                each + " is not within the text"));
        return found;
    }

    static List<Suggester.Suggestion> suggestions(Editor editor, String suggester, String query) throws IOException {
        ConfiguredTools tools = editor.tools().configured();
        LinkTargets contents = LinkTargets.of(BlockTree.unfold(editor.document(), tools), tools);
        List<Suggester.Suggestion> found =
                prepared(tools.suggesters(), suggester).suggest(query, () -> contents);
        for (Suggester.Suggestion each : found) {
            editor.blocks().clear();
            editor.selection().insert(each.text());
            ToolCheck.require(
                    ToolCheck.sampleIn(editor).text(0).equals(each.text()),
                    "The entry " + each.text() + " is inserted as "
                            + ToolCheck.sampleIn(editor).text(0));
        }
        return found;
    }

    private static <T extends Tool> T prepared(List<ConfiguredTool<T>> all, String name) {
        ConfiguredTool<T> configured = all.stream()
                .filter(tool -> tool.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing of this kind is installed as " + name));
        return configured.await().orElseThrow(() -> new AssertionError(name + " failed: " + configured.failure()));
    }
}
