package org.blocksmith.paste.internal;

import java.util.Collections;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Has the tunes record a block's {@link Nesting}, and finds out whether they can. */
public final class NestingTunes {
    private final ConfiguredTools tools;
    private final PasteClaims claims;

    public NestingTunes(ConfiguredTools tools, PasteClaims claims) {
        this.tools = tools;
        this.claims = claims;
    }

    /** Whether a default block can have this nesting. */
    boolean canHold(Nesting nesting) {
        return of(apply(tools.createDefault(RichText.EMPTY), nesting)).equals(nesting);
    }

    public Block apply(Block block, Nesting nesting) {
        return nesting.equals(Nesting.NONE) ? block : claims.withTunes(block, nesting.toElement());
    }

    /** The nesting that the block's tunes give it. */
    public Nesting of(Block block) {
        return new Nesting(tools.indentation(block), Collections.frequency(tools.enclosingTags(block), "blockquote"));
    }
}
