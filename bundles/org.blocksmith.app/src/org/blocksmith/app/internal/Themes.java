package org.blocksmith.app.internal;

import org.blocksmith.workbench.internal.Settings;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;

/** Gives the whole window the theme that the preference names. */
@SuppressWarnings("restriction") // Eclipse has no other way to switch the theme without a restart
final class Themes {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    static void follow(IWorkbench workbench) {
        var engine = workbench.getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class);
        boolean systemIsDark = Display.isSystemDarkTheme();
        Runnable apply = () -> {
            String wanted =
                    Settings.theme().equals("dark") || Settings.theme().equals("system") && systemIsDark ? DARK : LIGHT;
            if (engine != null
                    && (engine.getActiveTheme() == null
                            || !engine.getActiveTheme().getId().equals(wanted))) {
                // The theme is stored too, so that the next window opens in it.
                engine.setTheme(wanted, true);
            }
        };
        apply.run();
        Settings.node().addPreferenceChangeListener(event -> {
            if (event.getKey().equals(Settings.THEME)) {
                workbench.getDisplay().syncExec(apply);
            }
        });
    }
}
