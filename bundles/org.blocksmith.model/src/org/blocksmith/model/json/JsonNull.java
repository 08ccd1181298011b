package org.blocksmith.model.json;

/**
 * JSON's {@code null}, and the answer for a key or index that is absent.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public enum JsonNull implements Json {
    NULL
}
