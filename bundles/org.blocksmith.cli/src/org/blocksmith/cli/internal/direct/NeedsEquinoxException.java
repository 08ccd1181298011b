package org.blocksmith.cli.internal.direct;

/** Says which installed bundle would not work the same on a plain class path, and why. */
final class NeedsEquinoxException extends Exception {
    private static final long serialVersionUID = 1;

    NeedsEquinoxException(String bundle, String reason) {
        super(bundle + " " + reason);
    }
}
