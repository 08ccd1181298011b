package org.blocksmith.tools.internal.shared;

import java.util.Locale;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.Tune;

/** The extension points of the bundle {@code org.blocksmith.tools}. The API's own list of kinds is released, and has only the first three. */
public enum ExtensionKind {
    BLOCK("blockTool", ToolDescriptor.Kind.BLOCK, BlockTool.class),
    INLINE("inlineTool", ToolDescriptor.Kind.INLINE, InlineTool.class),
    TUNE("tune", ToolDescriptor.Kind.TUNE, Tune.class),
    DECORATOR("decorator", ToolDescriptor.Kind.INLINE, Decorator.class),
    SUGGESTER("suggester", ToolDescriptor.Kind.INLINE, Suggester.class);

    private final String point;
    private final ToolDescriptor.Kind described;
    private final Class<? extends Tool> type;

    ExtensionKind(String point, ToolDescriptor.Kind described, Class<? extends Tool> type) {
        this.point = point;
        this.described = described;
        this.type = type;
    }

    /** The simple id of the extension point. */
    public String point() {
        return point;
    }

    /** The full id of the extension point. */
    public String pointId() {
        return "org.blocksmith.tools." + point;
    }

    /** The kind in the descriptor. The descriptors of decorators and suggesters never reach the API, so theirs means nothing. */
    ToolDescriptor.Kind described() {
        return described;
    }

    /** What the declared class must implement. */
    Class<? extends Tool> type() {
        return type;
    }

    /** The name in lists and in the preferences. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
