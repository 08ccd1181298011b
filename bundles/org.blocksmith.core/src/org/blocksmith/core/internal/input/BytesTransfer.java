package org.blocksmith.core.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.ByteArrayTransfer;

/** A form on the clipboard that is known by its name, and is read and written as plain bytes. */
@NonNullByDefault({})
final class BytesTransfer extends ByteArrayTransfer {
    private final String name;
    private final int id;

    BytesTransfer(String name) {
        this.name = name;
        id = registerType(name);
    }

    @Override
    protected int[] getTypeIds() {
        return new int[] {id};
    }

    @Override
    protected String[] getTypeNames() {
        return new String[] {name};
    }
}
