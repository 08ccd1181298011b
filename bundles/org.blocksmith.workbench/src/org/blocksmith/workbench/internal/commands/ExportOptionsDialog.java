package org.blocksmith.workbench.internal.commands;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.blocksmith.formats.Format;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks for the options that a format declares, and remembers the answers for the next export. */
@NonNullByDefault({})
final class ExportOptionsDialog extends Dialog {
    private static final Labels LABELS = Labels.of(ExportOptionsDialog.class);

    private final Format format;
    private final Map<Format.Option, Combo> choices = new LinkedHashMap<>();

    private ExportOptionsDialog(Shell parent, Format format) {
        super(parent);
        this.format = format;
    }

    /** Returns false if the user cancels. A format without options is not asked about. */
    static boolean ask(Shell parent, Format format) {
        return format.options().isEmpty() || new ExportOptionsDialog(parent, format).open() == Window.OK;
    }

    /** The last answers that the format still knows. */
    static Map<String, String> remembered(Format format) {
        Map<String, String> options = new HashMap<>();
        for (Format.Option option : format.options()) {
            String value = Settings.node().get(key(format, option), "");
            if (option.choices().contains(value)) {
                options.put(option.name(), value);
            }
        }
        return options;
    }

    private static String key(Format format, Format.Option option) {
        return "export." + format.name() + "." + option.name();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(LABELS.get("export.options", format.label()));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Map<String, String> last = remembered(format);
        for (Format.Option option : format.options()) {
            new Label(area, SWT.NONE).setText(option.label().replaceFirst(":?$", ":"));
            Combo combo = new Combo(area, SWT.READ_ONLY);
            combo.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            combo.add(LABELS.get("export.automatic"));
            option.choices().forEach(combo::add);
            combo.select(option.choices().indexOf(last.getOrDefault(option.name(), "")) + 1);
            choices.put(option, combo);
        }
        return area;
    }

    @Override
    protected void okPressed() {
        choices.forEach((option, combo) ->
                Settings.put(key(format, option), combo.getSelectionIndex() > 0 ? combo.getText() : ""));
        super.okPressed();
    }
}
