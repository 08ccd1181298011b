package org.blocksmith.workbench.internal.commands;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;

/** The entries of the menu Export As: one for each installed format that can be written. */
@NonNullByDefault({})
public final class ExportMenu extends CompoundContributionItem implements IWorkbenchContribution {
    private IServiceLocator services;

    @Override
    public void initialize(IServiceLocator locator) {
        services = locator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        Set<Integer> mnemonics = new HashSet<>();
        return services.getService(Formats.class).installed().stream()
                .filter(Format::canWrite)
                .map(format -> {
                    CommandContributionItemParameter entry = new CommandContributionItemParameter(
                            services, null, ExportHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
                    entry.parameters = Map.of(ExportHandler.FORMAT, format.name());
                    entry.label = withMnemonic(format.label(), mnemonics) + "\u2026";
                    return new CommandContributionItem(entry);
                })
                .toArray(IContributionItem[]::new);
    }

    /** The last word tells formats apart best, so its first free letter is taken. */
    private static String withMnemonic(String label, Set<Integer> taken) {
        String text = label.replace("&", "&&");
        for (int i = 0; i < text.length(); i++) {
            int at = (text.lastIndexOf(' ') + 1 + i) % text.length();
            if (Character.isLetter(text.charAt(at)) && taken.add(Character.toLowerCase(text.codePointAt(at)))) {
                return text.substring(0, at) + "&" + text.substring(at);
            }
        }
        return text;
    }
}
