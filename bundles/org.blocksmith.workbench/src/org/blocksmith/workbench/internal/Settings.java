package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.osgi.service.prefs.BackingStoreException;

/** The user's preferences. */
public final class Settings {
    public static final String NODE = "org.blocksmith.workbench";
    /** {@code system}, {@code light} or {@code dark}. */
    public static final String THEME = "theme";

    public static final String FONT = "font";
    public static final String FONT_SIZE = "fontSize";
    public static final String COLUMN_WIDTH = "columnWidth";
    public static final String ZOOM = "zoom";
    public static final String AUTHOR = "author";
    public static final String CLEAN = "cleanSave";
    public static final String CONFIG = "configFile";
    /** The system property that {@code --config} sets. It wins over the preference. */
    public static final String CONFIG_PROPERTY = "blocksmith.config";

    private static final String RECENT = "recentFiles";
    private static final int RECENT_FILES = 10;
    private static final AtomicReference<List<String>> WARNED = new AtomicReference<>(List.of());

    private Settings() {}

    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }

    public static String theme() {
        return node().get(THEME, "system");
    }

    private static Appearance appearance(boolean hostIsDark) {
        Appearance standard = Appearance.DEFAULT;
        return new Appearance(
                theme().equals("system") ? hostIsDark : theme().equals("dark"),
                node().get(FONT, ""),
                node().getInt(FONT_SIZE, standard.fontSize()),
                node().getInt(COLUMN_WIDTH, standard.columnWidth()),
                node().getInt(ZOOM, standard.zoom()));
    }

    /** Gives an editor the appearance that the preferences and the workbench's theme ask for, for as long as it lives. */
    public static void style(BlockEditor editor) {
        Display display = editor.getDisplay();
        Runnable restyle = () -> {
            if (!editor.isDisposed()) {
                editor.setAppearance(appearance(Palette.isDark(editor.getShell().getBackground())));
            }
        };
        IEclipsePreferences.IPreferenceChangeListener settingsChanged = event -> display.asyncExec(restyle);
        IPropertyChangeListener themeChanged = event -> display.asyncExec(restyle);
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        restyle.run();
        node().addPreferenceChangeListener(settingsChanged);
        themes.addPropertyChangeListener(themeChanged);
        editor.addListener(SWT.Settings, event -> setZoom(editor.appearance().zoom()));
        editor.addListener(SWT.Dispose, event -> {
            node().removePreferenceChangeListener(settingsChanged);
            themes.removePropertyChangeListener(themeChanged);
        });
    }

    /** Has an editor that is already open write its comments under a name that the user sets later. */
    static void followAuthor(BlockEditor editor, Comments comments) {
        Display display = editor.getDisplay();
        IEclipsePreferences.IPreferenceChangeListener listener = event -> {
            if (event.getKey().equals(AUTHOR)) {
                display.asyncExec(
                        () -> comments.setAuthor(config(toldWhenItOpened -> {}).author()));
            }
        };
        node().addPreferenceChangeListener(listener);
        editor.addListener(SWT.Dispose, event -> node().removePreferenceChangeListener(listener));
    }

    /**
     * The configuration for a new editor. If its file cannot be read, the default is used and the problem passed on.
     */
    public static EditorConfig config(Consumer<String> problem) {
        String author = node().get(AUTHOR, "");
        EditorConfig config = configFile(problem);
        return author.isBlank() ? config : config.withAuthor(author);
    }

    private static EditorConfig configFile(Consumer<String> problem) {
        String file = System.getProperty(
                CONFIG_PROPERTY, Platform.getPreferencesService().getString(NODE, CONFIG, "", null));
        try {
            return file.isEmpty() ? EditorConfig.DEFAULT : EditorConfig.read(Path.of(file));
        } catch (IOException e) {
            problem.accept(Labels.of(Settings.class).get("config.failed", InputException.describe(file, e)));
            return EditorConfig.DEFAULT;
        }
    }

    /** Passes on the warnings about a configuration, unless the last editor that had any had the same. */
    static void warnOnce(List<String> warnings, Consumer<String> show) {
        if (!warnings.equals(WARNED.getAndSet(warnings))) {
            show.accept(Labels.of(Settings.class).get("config.warning", String.join("\n", warnings)));
        }
    }

    /** The files that were opened or saved last, the newest first. */
    public static List<Path> recent() {
        return node().get(RECENT, "").lines().map(Path::of).toList();
    }

    static void addRecent(Path file) {
        String files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(RECENT_FILES)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        if (!files.equals(node().get(RECENT, ""))) {
            node().put(RECENT, files);
            flushSoon();
        }
    }

    /** Stores a preference, and writes it to disk soon. */
    public static void put(String key, String value) {
        node().put(key, value);
        flushSoon();
    }

    private static void setZoom(int percent) {
        if (percent != node().getInt(ZOOM, Appearance.DEFAULT.zoom())) {
            node().putInt(ZOOM, percent);
            flushSoon();
        }
    }

    /** The platform does not write preferences by itself, not even when it ends. */
    private static void flushSoon() {
        Job.createSystem("Save preferences", (ICoreRunnable) monitor -> flush()).schedule();
    }

    private static void flush() {
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(Settings.class).warn("Cannot store the preferences", e);
        }
    }
}
