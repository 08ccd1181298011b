package org.blocksmith.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.ResourceNode;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.team.internal.ui.synchronize.SaveablesCompareEditorInput;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Documents in the IDE's own compare and merge editors. */
@SuppressWarnings("restriction") // Compare With > Each Other has no public input.
class CompareEditorTest {
    private IProject project;
    private Log log;

    @BeforeEach
    void createAProject() throws CoreException {
        log = new Log();
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("review");
        project.create(null);
        project.open(null);
    }

    @AfterEach
    void cleanUp() throws CoreException {
        Driver.run(() -> Driver.workbenchPage().closeAllEditors(false));
        project.delete(true, true, null);
        log.close();
        assertThat(log.take()).isEmpty();
    }

    /** A file with a layout that our writer would not choose. */
    private static String json(String... texts) {
        return Stream.of(texts)
                .map(text -> "\t{ \"type\":\"paragraph\" ,\"data\":{\"text\":\"" + text + "\"} }")
                .collect(Collectors.joining(",\n", "{\"blocks\":[\n", "\n]}"));
    }

    private IFile file(String name, String text, Charset charset) throws CoreException {
        IFile file = project.getFile(name);
        file.create(text.getBytes(charset), true, false, null);
        return file;
    }

    private ResourceNode node(String name, String text) throws CoreException {
        return new ResourceNode(file(name, text, StandardCharsets.UTF_8));
    }

    /** Opens an input as a version control system does: its left side is the local one, and the only one that can be edited. */
    private static IEditorPart open(DiffNode node, boolean mirrored) {
        CompareConfiguration configuration = Driver.get(() -> new CompareConfiguration(new PreferenceStore()));
        configuration.setProperty(CompareConfiguration.MIRRORED, mirrored);
        configuration.setLeftLabel("Local");
        configuration.setRightLabel("Remote");
        configuration.setRightEditable(false);
        return open(new CompareEditorInput(configuration) {
            @Override
            protected Object prepareInput(IProgressMonitor monitor) {
                return node;
            }
        });
    }

    private static IEditorPart open(CompareEditorInput input) {
        Driver.run(() -> CompareUI.openCompareEditor(input));
        Driver.await(() -> assertThat(Driver.named("compare.bar").size()
                        + Driver.named("compare.problem").size())
                .isOne());
        return Driver.get(() -> Driver.workbenchPage().getActiveEditor());
    }

    private static BlockEditor pane(int fromLeft) {
        return (BlockEditor) Driver.named("page").get(fromLeft).getParent();
    }

    private static void expectPane(int fromLeft, String sketch) {
        Driver.await(() -> assertThat(Sketch.of(
                        pane(fromLeft).editor().document().blocks(),
                        pane(fromLeft).editor().tools()))
                .isEqualTo(sketch));
    }

    private static void expectChange(String words) {
        Driver.await(() -> assertThat(Driver.named("compare.summary").get(0).getToolTipText())
                .startsWith(words));
    }

    private static void focus(int fromLeft) {
        Driver.await(
                () -> assertThat(pane(fromLeft).setFocus() && Driver.display().getActiveShell() == Driver.shell())
                        .isTrue());
    }

    @Test
    void eachOtherTakesOverIntoEitherFileAndSavesInItsEncodingAndLayout() throws CoreException {
        IFile one = file(
                "one.json",
                json("caf\u00e9 au lait", "the quick fox jumps", "same", "only here"),
                StandardCharsets.UTF_16);
        IFile two = file("two.json", json("caf\u00e9 au lait", "the slow fox jumps", "same"), StandardCharsets.UTF_8);
        CompareEditorInput input = Driver.get(() -> new SaveablesCompareEditorInput(
                null,
                SaveablesCompareEditorInput.createFileElement(one),
                SaveablesCompareEditorInput.createFileElement(two),
                Driver.workbenchPage()));
        int local = input.getCompareConfiguration().isMirrored() ? 1 : 0;
        IEditorPart part = open(input);
        expectChange("Text changed");
        focus(local);
        Driver.press("F8");
        expectChange("Block added");
        assertThat(Driver.get(part::isDirty)).isTrue();
        Driver.press("ctrl+s");
        Driver.await(() -> assertThat(one.getLocation().toPath())
                .hasBinaryContent(json("caf\u00e9 au lait", "the slow fox jumps", "same", "only here")
                        .getBytes(StandardCharsets.UTF_16)));
        Driver.await(() -> assertThat(part.isDirty()).isFalse());

        focus(1 - local);
        Driver.press("F8");
        expectPane(1 - local, "caf\u00e9 au lait / the slow fox jumps / same / only here");
        Driver.press("ctrl+s");
        Driver.await(() -> assertThat(two.getLocation().toPath())
                .content(StandardCharsets.UTF_8)
                .contains("only here"));

        // Saving has kept the editors, and so their history.
        Driver.press("ctrl+z");
        expectPane(1 - local, "caf\u00e9 au lait / the slow fox jumps / same");
        assertThat(Driver.get(part::isDirty)).isTrue();
    }

    @Test
    void aMirroredMergeNamesTheSideOfEachChangeAndShowsItsConflict() throws CoreException {
        ResourceNode local = node("local.json", json("first of all", "the quick fox jumps", "goes away there", "end"));
        IEditorPart part = open(
                new DiffNode(
                        Differencer.CONFLICTING | Differencer.CHANGE,
                        node("base.json", json("first of some", "the lazy fox jumps", "goes away there", "end")),
                        local,
                        node("remote.json", json("first of some", "the slow fox jumps", "end"))),
                true);
        expectChange("Text changed (on the right)");
        focus(1);
        Driver.press("F7");
        expectChange("Text changed (on both sides)");
        Driver.run(() ->
                ((CompareEditorInput) part.getEditorInput()).getNavigator().selectChange(true));
        expectChange("Block removed (on the left)");
        Driver.click("compare.merge");
        Driver.await(
                () -> assertThat(pane(1).editor().document().blocks().stream().map(Block::type))
                        .containsExactly("paragraph", "mergeConflict", "paragraph"));
        Driver.press("ctrl+s");
        Driver.await(() -> {
            assertThat(new String(local.getContent(), StandardCharsets.UTF_8))
                    .startsWith(json("first of all").replace("\n]}", ""))
                    .contains("quick", "slow")
                    .doesNotContain("goes away");
            assertThat(part.isDirty()).isFalse();
        });
    }

    @Test
    void theAncestorShowsTheCurrentChangeAndAContestedOneHasItsOwnColour() throws CoreException {
        String text = json(
                IntStream.range(0, 80).mapToObj(i -> "line " + i + " of all").toArray(String[]::new));
        open(
                new DiffNode(
                        Differencer.CONFLICTING | Differencer.CHANGE,
                        node("base.json", text),
                        node("local.json", text.replace("line 60", "row 60").replace("line 61", "row 61")),
                        node("remote.json", text.replace("line 61", "text 61"))),
                false);
        expectChange("Text changed (on the left)");
        Driver.run(() -> Driver.controls(Driver.shell())
                .filter(ToolBar.class::isInstance)
                .flatMap(bar -> Stream.of(((ToolBar) bar).getItems()))
                .filter(item -> "Show the Common Ancestor".equals(item.getToolTipText()))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event())));
        Driver.click("compare.next");
        expectChange("Text changed (on both sides)");
        Driver.await(() -> {
            assertThat(((Page) Driver.named("page").get(2))
                            .viewport()
                            .shown(61)
                            .orElseThrow()
                            .top())
                    .isBetween(0, 20);
            Page local = (Page) Driver.named("page").get(0);
            assertThat(IntStream.of(60, 61)
                            .mapToObj(block -> local.paintSources()
                                    .grounds()
                                    .inkAt(local.viewport().shown(block).orElseThrow(), 10)
                                    .orElseThrow()))
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void anAddedFileIsComparedWithNothingAndTheSidesCanBeSwapped() throws CoreException {
        IEditorPart part =
                open(new DiffNode(Differencer.ADDITION, null, node("added.json", json("all new")), null), false);
        expectChange("Block added");
        expectPane(0, "all new");
        assertThat(Driver.get(() -> pane(1).editor().isReadOnly())).isTrue();

        focus(0);
        Driver.run(() -> ((CompareEditorInput) part.getEditorInput())
                .getCompareConfiguration()
                .getPreferenceStore()
                .setValue("org.eclipse.compare.Swapped", true));
        expectPane(1, "all new");
        assertThat(Driver.get(() -> pane(0).editor().isReadOnly())).isTrue();
    }

    @Test
    void aSideThatIsNoDocumentIsNamedWithTheCause() throws CoreException {
        open(
                new DiffNode(
                        node("local.json", json("one", "two").replace(",\n", ",\n<<<<<<< HEAD\n")),
                        node("remote.json", json("one"))),
                false);
        assertThat(Driver.get(() -> ((Label) Driver.named("compare.problem").get(0)).getText()))
                .contains("cannot be shown as blocks", "Local", "3");
    }

    @Test
    void aCommentThatIsNotPostedYetIsSaved() throws CoreException {
        IFile one = file("one.json", json("the quick fox"), StandardCharsets.UTF_8);
        IFile two = file("two.json", json("the slow fox"), StandardCharsets.UTF_8);
        CompareEditorInput input = Driver.get(() -> new SaveablesCompareEditorInput(
                null,
                SaveablesCompareEditorInput.createFileElement(one),
                SaveablesCompareEditorInput.createFileElement(two),
                Driver.workbenchPage()));
        IEditorPart part = open(input);
        expectChange("Text changed");
        focus(input.getCompareConfiguration().isMirrored() ? 1 : 0);
        Driver.press("ctrl+alt+m");
        Driver.await(() -> assertThat(Driver.named("comment.box")).anyMatch(Control::isFocusControl));
        Driver.type("half a thought");
        Driver.await(() -> assertThat(part.isDirty()).isTrue());
        Driver.press("ctrl+s");
        Driver.await(() -> assertThat(one.getLocation().toPath()).content().contains("half a thought"));
        Driver.await(() -> assertThat(part.isDirty()).isFalse());
    }
}
