package org.blocksmith.tools.internal.declarations;

import java.util.Optional;
import java.util.jar.Manifest;
import org.blocksmith.model.internal.PlainBundle;

/** What the manifest of a jar says about it as a bundle. On a plain class path, a jar needs none of these headers. */
public record BundleHeaders(Manifest manifest) {
    /** The symbolic name, without its directives. */
    public Optional<String> name() {
        return header("Bundle-SymbolicName").map(name -> name.split(";", 2)[0].strip());
    }

    public String version() {
        return header("Bundle-Version").orElse("0.0.0");
    }

    /** The path of the texts that translate the {@code plugin.xml}, without the language and the extension. */
    public String labels() {
        return header("Bundle-Localization").orElse(PlainBundle.LABELS);
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(manifest.getMainAttributes().getValue(name)).map(String::strip);
    }
}
