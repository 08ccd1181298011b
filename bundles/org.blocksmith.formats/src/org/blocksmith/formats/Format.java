package org.blocksmith.formats;

import java.util.List;

/**
 * An installed format, as its extension declares it.
 *
 * <p>Its methods are safe for any thread, and load no class of the format.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface Format {
    /**
     * Something that the user can choose for an export.
     *
     * @param choices the values that it may have
     */
    record Option(String name, String label, List<String> choices) {}

    /** The name on the command line, in lower case. */
    String name();

    /** The translated name for menus. */
    String label();

    /** The extensions of its files, in lower case and without the dot. The usual one comes first. */
    List<String> extensions();

    /** Whether documents can be imported from it. */
    boolean canRead();

    /** Whether documents can be exported to it. */
    boolean canWrite();

    /** Whether an exported file names the document's files by their relative addresses, so that they belong beside it. */
    boolean linksFiles();

    /** What the user can choose for an export. */
    List<Option> options();
}
