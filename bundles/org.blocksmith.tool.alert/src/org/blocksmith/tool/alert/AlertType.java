package org.blocksmith.tool.alert;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;

/** The eight kinds of alert. The text keeps its own colour on each ground, so that links, marks and the caret stay legible. */
enum AlertType {
    PRIMARY(new Ink(0xebeeff, 0x272b4a), new Ink(0xc9d0fa, 0x414a85), new Ink(0x4650c8, 0xa3adff)),
    SECONDARY(new Ink(0xeff1f4, 0x2b2f36), new Ink(0xd5d9e0, 0x444a55), new Ink(0x5b6472, 0xa9b1bd)),
    INFO(new Ink(0xe6f5fc, 0x1b313d), new Ink(0xb7dff2, 0x2a5267), new Ink(0x0b729e, 0x6cc6ee)),
    SUCCESS(new Ink(0xe8f7ed, 0x1d3327), new Ink(0xb9e3c6, 0x2e573e), new Ink(0x1e7d43, 0x6fd396)),
    WARNING(new Ink(0xfff6e0, 0x38301c), new Ink(0xf2dca6, 0x5f4f26), new Ink(0xa36a12, 0xf0b952)),
    DANGER(new Ink(0xfdeded, 0x3d2326), new Ink(0xf5c4c4, 0x6b3539), Ink.DANGER),
    LIGHT(new Ink(0xfcfcfd, 0x3a3e46), new Ink(0xe4e7eb, 0x5a606b), new Ink(0x6b7280, 0xd0d4db)),
    DARK(new Ink(0xd9dce2, 0x121316), new Ink(0xaab0bb, 0x33373e), new Ink(0x2f3540, 0x9ba2ad));

    final Ink ground;
    final Ink edge;
    final Ink sign;

    AlertType(Ink ground, Ink edge, Ink sign) {
        this.ground = ground;
        this.edge = edge;
        this.sign = sign;
    }

    static Optional<AlertType> named(String id) {
        return Stream.of(values()).filter(type -> type.id().equals(id)).findFirst();
    }

    /** The name that the data stores. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return AlertTool.LABELS.get("type." + id());
    }

    Icon icon() {
        return AlertTool.icon(id());
    }
}
