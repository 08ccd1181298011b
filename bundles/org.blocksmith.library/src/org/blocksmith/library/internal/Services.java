package org.blocksmith.library.internal;

import java.util.Set;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.internal.FormatService;
import org.blocksmith.paste.internal.PasteService;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.JsoupSanitizer;
import org.blocksmith.tools.internal.ClassPathTools;
import org.blocksmith.tools.internal.declarations.ClassPathDeclarations;
import org.blocksmith.tools.internal.declarations.Declarations;
import org.blocksmith.tools.internal.shared.InstalledTools;

/** The services for work without a window. In OSGi, Declarative Services makes this; on a plain class path, a factory here does. */
public record Services(InstalledTools tools, Sanitizer sanitizer, Formats formats) {
    /** The services with all tools and formats that are on the class path. */
    public static Services onClassPath() {
        return of(ClassPathDeclarations.search(), Set.of());
    }

    /** The services with only the packed bundles, of which the tools with these keys are switched off. */
    public static Services packed(Set<String> disabled) {
        return of(ClassPathDeclarations.packed(), disabled);
    }

    private static Services of(Declarations declarations, Set<String> disabled) {
        Sanitizer sanitizer = new JsoupSanitizer();
        return new Services(
                new ClassPathTools(declarations, disabled),
                sanitizer,
                new FormatService(declarations, new PasteService(sanitizer), sanitizer));
    }
}
