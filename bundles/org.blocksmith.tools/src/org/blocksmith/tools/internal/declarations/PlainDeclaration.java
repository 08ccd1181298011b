package org.blocksmith.tools.internal.declarations;

import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import org.blocksmith.model.internal.ClassPathBundle;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/** An element of a bundle on a plain class path, in the form that {@link PluginXml} gives it. */
final class PlainDeclaration implements Declaration {
    private final JsonObject element;
    private final ClassPathBundle bundle;
    private final ClassLoader loader;

    PlainDeclaration(JsonObject element, ClassPathBundle bundle, ClassLoader loader) {
        this.element = element;
        this.bundle = bundle;
        this.loader = loader;
    }

    @Override
    public String tag() {
        return element.text(PluginXml.TAG);
    }

    @Override
    public Optional<String> attribute(String name) {
        return element.get(name) instanceof JsonString value
                ? Optional.of(translated(value.value()))
                : Optional.empty();
    }

    @Override
    public boolean has(String name) {
        return !element.text(name).isEmpty();
    }

    /** As in Equinox, {@code %key} stands for a label, text after the key is used if there is none, and {@code %%} is a percent sign. */
    private String translated(String value) {
        if (!value.startsWith("%")) {
            return value;
        }
        if (value.startsWith("%%")) {
            return value.substring(1);
        }
        int space = value.indexOf(' ');
        String key = value.substring(1, space < 0 ? value.length() : space);
        ResourceBundle labels = bundle.files().labels();
        return labels.containsKey(key) ? labels.getString(key) : value.substring(space + 1);
    }

    @Override
    public List<Declaration> children(String tag) {
        List<Declaration> children = new ArrayList<>();
        for (Json child : element.array(PluginXml.CHILDREN)) {
            if (child.asObject().text(PluginXml.TAG).equals(tag)) {
                children.add(new PlainDeclaration(child.asObject(), bundle, loader));
            }
        }
        return children;
    }

    @Override
    public String bundle() {
        return bundle.name();
    }

    @Override
    public String version() {
        return bundle.version();
    }

    @Override
    public boolean isValid() {
        return true;
    }

    @Override
    public Optional<URL> file(String path) {
        return bundle.files().file(path);
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        return Class.forName(name, false, loader);
    }

    /** The attribute may have Equinox's full form, {@code bundle/class:data}, of which only the class counts here. */
    @Override
    public Object create(String attribute) {
        String withoutData = element.text(attribute).split(":", 2)[0];
        String name = withoutData.substring(withoutData.indexOf('/') + 1).strip();
        try {
            return Objects.requireNonNull(
                    loadClass(name).getDeclaredConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            throw new IllegalStateException(bundle() + " could not create " + name + ". " + cause, e);
        }
    }
}
