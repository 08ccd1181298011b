package org.blocksmith.workbench.internal.preferences;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.osgi.service.prefs.BackingStoreException;

/** Lists the installed tools, switches them on and off, and says why one failed. */
@NonNullByDefault({})
public final class ToolsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private static final Labels LABELS = Labels.of(ToolsPage.class);

    private InstalledTools registry;
    private Table table;

    @Override
    public void init(IWorkbench workbench) {
        registry = workbench.getService(InstalledTools.class);
        setDescription(LABELS.get("tools.description"));
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite content = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(content);
        table = new Table(content, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
        table.setData(ControlNames.KEY, "blocksmith.tools");
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 380).applyTo(table);
        Stream.of("title", "kind", "bundle", "version", "state")
                .forEach(key -> new TableColumn(table, SWT.NONE).setText(LABELS.get("tools." + key)));
        Set<String> disabled = registry.disabled();
        // Loading each tool is the only way to know that it loads.
        try (ConfiguredTools probe = registry.configure(Settings.config(problem -> {}), 200)) {
            probe.allTools().forEach(ConfiguredTool::instance);
        }
        for (Contribution tool : registry.installed()) {
            ToolDescriptor about = tool.descriptor();
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {
                about.title(),
                LABELS.get("tools.kind." + tool.kind().id()),
                about.bundle(),
                about.version(),
                registry.failure(tool).or(tool::defect).orElse("")
            });
            item.setChecked(!disabled.contains(tool.key()));
            item.setData(tool.key());
        }
        for (InstalledTools.Broken tool : registry.broken()) {
            new TableItem(table, SWT.NONE).setText(new String[] {tool.name(), "", tool.bundle(), "", tool.reason()});
        }
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        Label reason = new Label(content, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(720, 48).applyTo(reason);
        table.addListener(
                SWT.Selection,
                event -> reason.setText(((TableItem) event.item).getText(4).replace("&", "&&")));
        Stream.of(table.getItems())
                .filter(item -> !item.getText(4).isEmpty())
                .findFirst()
                .ifPresent(item -> {
                    table.setSelection(item);
                    reason.setText(item.getText(0) + ": " + item.getText(4).replace("&", "&&"));
                });
        return content;
    }

    @Override
    protected void performDefaults() {
        Stream.of(table.getItems()).forEach(item -> item.setChecked(item.getData() != null));
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        if (table == null) {
            return true;
        }
        try {
            registry.setDisabled(Stream.of(table.getItems())
                    .filter(item -> item.getData() != null && !item.getChecked())
                    .map(item -> (String) item.getData())
                    .collect(Collectors.toSet()));
            return true;
        } catch (BackingStoreException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
