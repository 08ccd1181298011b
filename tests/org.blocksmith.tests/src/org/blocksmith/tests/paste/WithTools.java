package org.blocksmith.tests.paste;

import org.blocksmith.model.InputException;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Opens the default tools once for a class of tests. */
abstract class WithTools {
    static ToolSet tools;

    @BeforeAll
    static void open() {
        tools = ToolSet.open(EditorConfig.DEFAULT);
    }

    @AfterAll
    static void close() {
        tools.close();
    }

    static Imported read(String html) throws InputException {
        return Imported.of(html, tools);
    }
}
