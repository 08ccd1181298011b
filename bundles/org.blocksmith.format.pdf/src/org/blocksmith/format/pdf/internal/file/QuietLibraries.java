package org.blocksmith.format.pdf.internal.file;

/**
 * Keeps the logging of PDFBox and FontBox off standard error until it is closed. Their logging library looks for its settings
 * through the thread's class loader, and this bundle's {@code commons-logging.properties} turns it off.
 */
public final class QuietLibraries implements AutoCloseable {
    private final Thread thread = Thread.currentThread();
    private final ClassLoader before = thread.getContextClassLoader();

    public QuietLibraries() {
        thread.setContextClassLoader(QuietLibraries.class.getClassLoader());
    }

    @Override
    public void close() {
        thread.setContextClassLoader(before);
    }
}
