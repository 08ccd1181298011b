package org.blocksmith.editing;

import org.blocksmith.editing.internal.CallingThread;
import org.blocksmith.editing.internal.EditorFactory;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.RequiredService;

/** Finds the factory for {@link Editor#create}. */
final class Editors {
    private static final RequiredService<EditorFactory> FACTORY =
            new RequiredService<>(Editors.class, EditorFactory.class);

    private Editors() {}

    static Editor create(Document document, EditorConfig config) {
        return FACTORY.get().create(document, config, new CallingThread());
    }
}
