package org.blocksmith.model;

import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.internal.PlainBundle;

/**
 * The translated texts of a bundle, from the files that also translate its {@code plugin.xml}: {@code
 * OSGI-INF/l10n/bundle.properties}, {@code bundle_de.properties} and so on. A fragment can add a language.
 *
 * <p>Its methods are safe for any thread.
 *
 * @since 1.0
 */
public final class Labels {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Class<?> owner;

    private Labels(Class<?> owner) {
        this.owner = owner;
    }

    /** The texts of the bundle that contains the class. */
    public static Labels of(Class<?> owner) {
        return new Labels(owner);
    }

    /**
     * The text for the default locale, with <code>{0}</code> to <code>{9}</code> replaced by the arguments.
     *
     * @throws MissingResourceException if the bundle has no such text
     */
    public String get(String key, Object... arguments) {
        String text = PlainBundle.labelsOf(owner).getString(key);
        return arguments.length == 0
                ? text
                : ARGUMENT.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(found.group(1))])));
    }
}
