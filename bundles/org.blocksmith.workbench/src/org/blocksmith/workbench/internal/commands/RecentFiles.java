package org.blocksmith.workbench.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The entries of File, Open Recent. */
@NonNullByDefault({})
public final class RecentFiles extends CompoundContributionItem {

    @Override
    protected IContributionItem[] getContributionItems() {
        List<Path> files = Settings.recent();
        if (files.isEmpty()) {
            Action none = new Action(Labels.of(RecentFiles.class).get("recent.none")) {};
            none.setEnabled(false);
            return new IContributionItem[] {new ActionContributionItem(none)};
        }
        return files.stream().map(RecentFiles::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Path file) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                null,
                FileHandler.OPEN,
                CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of(FileHandler.FILE, file.toString());
        item.label = (file.getFileName() + "  \u2014  " + file.getParent()).replace("&", "&&");
        return new CommandContributionItem(item);
    }
}
