package org.blocksmith.workbench.internal.preferences;

import org.blocksmith.core.Appearance;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;

/** The defaults that Restore Defaults goes back to. */
public final class PreferenceDefaults extends AbstractPreferenceInitializer {

    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Settings.NODE);
        defaults.put(Settings.THEME, "system");
        defaults.put(Settings.AUTHOR, EditorConfig.DEFAULT.author());
        defaults.putInt(Settings.FONT_SIZE, Appearance.DEFAULT.fontSize());
        defaults.putInt(Settings.COLUMN_WIDTH, Appearance.DEFAULT.columnWidth());
    }
}
