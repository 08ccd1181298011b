package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** What tells one version of a file on disk from the next. */
public record Stamp(long modified, long size) {
    public static final Stamp ABSENT = new Stamp(0, -1);

    static Stamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS), attributes.size());
        } catch (IOException absent) {
            return ABSENT;
        }
    }
}
