package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** The time and the size of a file on disk, by which we notice that another program has changed it. */
public record FileVersion(long modified, long size) {
    public static final FileVersion ABSENT = new FileVersion(0, -1);

    public static FileVersion of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileVersion(attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS), attributes.size());
        } catch (IOException absent) {
            return ABSENT;
        }
    }
}
