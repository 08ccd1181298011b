package org.blocksmith.sanitize;

import org.blocksmith.model.json.Json;
import org.blocksmith.tools.Rules;

/**
 * Removes the markup that rules do not allow, and keeps its text. Whatever the rules say, no address that could run
 * script passes, and cleaning twice gives what cleaning once gave. An OSGi service, safe for any thread.
 *
 * @since 1.0
 */
public interface Sanitizer {

    /** Cleans the HTML of a text field. As in Editor.js, a block element inside another is unwrapped. */
    String clean(String html, Rules.Tags rules);

    /** Cleans HTML that is to be published, and leaves its structure alone. */
    String cleanPage(String html, Rules.Tags rules);

    /** Cleans the strings in data, through arrays and objects. */
    Json clean(Json data, Rules rules);
}
