package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** What tells one version of a file on disk from the next. */
public record FileVersion(long modified, long size) {
    public static final FileVersion ABSENT = new FileVersion(0, -1);

    static FileVersion of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileVersion(attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS), attributes.size());
        } catch (IOException absent) {
            return ABSENT;
        }
    }
}
