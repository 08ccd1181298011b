package org.blocksmith.model.json;

/** JSON's {@code null}, and the answer for a key or index that is absent. */
public enum JsonNull implements Json {
    NULL
}
