package org.blocksmith.model.internal;

import org.blocksmith.model.json.JsonObject;

/**
 * A bundle on a plain class path, with what it declares.
 *
 * @param extensions for each extension point, the elements of the bundle's {@code plugin.xml}
 */
public record ClassPathBundle(String name, String version, JsonObject extensions, PlainBundle files) {}
