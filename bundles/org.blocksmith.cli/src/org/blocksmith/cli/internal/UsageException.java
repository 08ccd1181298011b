package org.blocksmith.cli.internal;

/** Says why a command line is wrong. It is thrown before the command has done anything, and the user also gets the command's help. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
