package org.blocksmith.workbench.internal.preferences;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.FileFieldEditor;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preference page for the look, for saving, for remote images and for the configuration file. */
@NonNullByDefault({})
public final class GeneralPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final Labels LABELS = Labels.of(GeneralPage.class);

    /** The permission to load pictures belongs to the core bundle, so it has a store of its own. */
    private final ScopedPreferenceStore core = new ScopedPreferenceStore(InstanceScope.INSTANCE, Pictures.NODE);

    public GeneralPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Settings.NODE));
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addField(new ComboFieldEditor(
                Settings.THEME,
                LABELS.get("settings.theme"),
                Stream.of("system", "light", "dark")
                        .map(theme -> new String[] {LABELS.get("settings.theme." + theme), theme})
                        .toArray(String[][]::new),
                parent));
        Stream<String[]> fonts = Stream.of(parent.getDisplay().getFontList(null, true))
                .map(FontData::getName)
                .distinct()
                .sorted()
                .map(name -> new String[] {name, name});
        addField(new ComboFieldEditor(
                Settings.FONT,
                LABELS.get("settings.font"),
                Stream.concat(Stream.<String[]>of(new String[] {LABELS.get("settings.font.default"), ""}), fonts)
                        .toArray(String[][]::new),
                parent));
        addNumber(Settings.FONT_SIZE, 8, 48);
        addNumber(Settings.COLUMN_WIDTH, 300, 4000);
        addField(new StringFieldEditor(Settings.AUTHOR, LABELS.get("settings.author"), parent));
        addField(new BooleanFieldEditor(Settings.CLEAN, LABELS.get("settings.cleanSave"), parent));
        addField(new BooleanFieldEditor(Pictures.ALWAYS, LABELS.get("settings.remote"), parent) {
            @Override
            public void setPreferenceStore(IPreferenceStore store) {
                super.setPreferenceStore(store == null ? null : core);
            }
        });
        addField(new ConfigField(parent));
    }

    /** The dialog writes only the page's own store to disk. */
    @Override
    public boolean performOk() {
        try {
            boolean accepted = super.performOk();
            core.save();
            return accepted;
        } catch (IOException e) {
            setErrorMessage(InputException.cause(e));
            return false;
        }
    }

    private void addNumber(String key, int least, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, LABELS.get("settings." + key), getFieldEditorParent());
        field.setValidRange(least, most);
        addField(field);
    }

    /** Accepts only a file that is a valid configuration, and says what is wrong with any other. */
    private static final class ConfigField extends FileFieldEditor {
        ConfigField(Composite parent) {
            super(Settings.CONFIG, LABELS.get("settings.config"), true, VALIDATE_ON_KEY_STROKE, parent);
        }

        @Override
        protected boolean doCheckState() {
            try {
                if (!getStringValue().isBlank()) {
                    EditorConfig.read(Path.of(getStringValue()));
                }
                return true;
            } catch (IOException e) {
                setErrorMessage(InputException.describe(
                        Path.of(getStringValue()).getFileName().toString(), e));
                return false;
            }
        }
    }
}
