package org.blocksmith.model.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Labels;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Replaces a file by writing a neighbour, forcing it to the disk and renaming it. */
public final class AtomicFile {
    private static final Labels LABELS = Labels.of(AtomicFile.class);
    private static final String SUFFIX = ".saving";
    private static final int LINK_DEPTH = 40;
    private static final int SLICE = 256 << 10;

    private AtomicFile() {}

    /** What a file is to hold. If writing it throws, the file stays as it was. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] content) throws IOException {
        write(file, new Bytes(content));
    }

    public static void write(Path file, Content content) throws IOException {
        write(file, content, new HashMap<>());
    }

    /** Writes many files, and looks into each folder only once for the drafts that killed processes have left. */
    public static final class Series {
        private final Map<Path, List<String>> drafts = new HashMap<>();

        public void write(Path file, byte[] content) throws IOException {
            AtomicFile.write(file, new Bytes(content), drafts);
        }
    }

    /** @param drafts the names of the drafts in the folders that have been listed */
    private static void write(Path file, Content content, Map<Path, List<String>> drafts) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // This is a device or a pipe, which must be written to and not replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                writeInSlices(content, out);
            }
            return;
        }
        Path target = follow(file.toAbsolutePath());
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString(), null, LABELS.get("file.readOnly"));
        }
        String prefix =
                "." + Integer.toHexString(target.getFileName().toString().hashCode()) + "-";
        removeLeftovers(target.getParent(), drafts.computeIfAbsent(target.getParent(), AtomicFile::draftsIn), prefix);
        Path draft = target.resolveSibling(prefix + ProcessHandle.current().pid() + "-"
                + Thread.currentThread().getId() + SUFFIX);
        try {
            Files.deleteIfExists(draft);
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(target, draft);
                writeInSlices(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            PatientRename.rename(draft, target);
        } catch (AccessDeniedException denied) {
            throw new AccessDeniedException(
                    target.toString(), null, LABELS.get("file.folderReadOnly", target.getParent()));
        } finally {
            draft.toFile().delete();
        }
    }

    private static void writeInSlices(Content content, OutputStream file) throws IOException {
        OutputStream out = new Slices(file);
        content.writeTo(out);
        out.flush();
    }

    private record Bytes(byte[] bytes) implements Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            out.write(bytes);
        }
    }

    /** Joins short writes, and divides long ones, for which Java would take a native buffer of their whole length. */
    @NonNullByDefault({})
    private static final class Slices extends BufferedOutputStream {
        Slices(OutputStream out) {
            super(out, SLICE);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            for (int done = 0; done < length; done += SLICE) {
                super.write(bytes, start + done, Math.min(SLICE, length - done));
            }
        }
    }

    private static Path follow(Path file) throws IOException {
        Path target = file;
        for (int i = 0; Files.isSymbolicLink(target); i++) {
            if (i == LINK_DEPTH) {
                throw new FileSystemException(file.toString(), null, LABELS.get("file.linkLoop"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static List<String> draftsIn(Path folder) {
        return List.of(Objects.requireNonNullElse(
                folder.toFile().list((parent, name) -> name.endsWith(SUFFIX)), new String[0]));
    }

    /** Removes the drafts of this file that a killed process left. */
    private static void removeLeftovers(Path folder, List<String> names, String prefix) {
        Pattern draft = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})-\\d+" + Pattern.quote(SUFFIX));
        for (String name : names) {
            Matcher matcher = draft.matcher(name);
            if (matcher.matches()
                    && ProcessHandle.of(Long.parseLong(matcher.group(1))).isEmpty()) {
                folder.resolve(name).toFile().delete();
            }
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (!Files.exists(from)) {
            return;
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
        try {
            if (posix != null) {
                PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
                posix.setPermissions(old.permissions());
                posix.setGroup(old.group());
                posix.setOwner(old.owner());
            } else if (acl != null) {
                acl.setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class)
                        .getAcl());
            }
        } catch (FileSystemException refused) {
            // Only root may give a file away, and some file systems have no permissions. The text matters more.
        }
    }
}
