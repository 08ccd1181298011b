package org.blocksmith.editing.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.assets.internal.Uploaders;
import org.blocksmith.editing.internal.state.EditorThread;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.export.Export;
import org.blocksmith.model.Document;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.core.runtime.ILog;

/** Makes editors, and hands each the services that it needs. It is an OSGi service, and safe for any thread. */
public final class EditorFactory {
    private final InstalledTools installed;
    private final EditorServices services;
    /** What was logged about configurations, so that further editors with the same one add nothing. */
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** Called by Declarative Services. */
    public EditorFactory(
            InstalledTools installed, Sanitizer sanitizer, Paste paste, Export export, Uploaders uploaders) {
        this.installed = installed;
        services = new EditorServices(sanitizer, paste, export, uploaders);
    }

    /** An editor that has no window until it is {@linkplain EditorSession#showIn shown in one}. */
    public EditorSession create(Document document, EditorConfig config, EditorThread thread) {
        ConfiguredTools tools = installed.configure(config, thread.patienceMillis());
        tools.warnings().stream().filter(warned::add).forEach(ILog.of(EditorFactory.class)::warn);
        return new EditorSession(new Engine(document, tools, services.sanitizer(), thread), services);
    }
}
