package org.blocksmith.assets.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.PatientRename;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;

/** The folder against which a document's relative addresses are resolved. No address can reach outside it. */
public final class DocumentFolder {
    private static final Labels LABELS = Labels.of(DocumentFolder.class);

    /**
     * The present folder comes first. Earlier ones are kept, because undo can bring back a block whose file is only
     * there.
     */
    private final List<Path> folders = new CopyOnWriteArrayList<>();

    private volatile Consumer<Path> added = folder -> {};

    /** The files in these folders, of which the first is the present one. */
    public static DocumentFolder of(List<Path> folders) {
        DocumentFolder files = new DocumentFolder();
        for (int i = folders.size() - 1; i >= 0; i--) {
            files.moveTo(folders.get(i));
        }
        return files;
    }

    /** Has the listener told, on any thread, of each folder that files may have been put into. */
    public void onAdded(Consumer<Path> listener) {
        added = listener;
    }

    void noteAdded(Path folder) {
        added.accept(folder);
    }

    /** The document's files now belong in this folder, which need not exist yet. */
    public void moveTo(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        folders.remove(absolute);
        folders.add(0, absolute);
    }

    /** Lets the document show the files of another folder too. Saving copies those that it uses. */
    public void borrowFrom(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        if (!folders.contains(absolute)) {
            folders.add(absolute);
        }
    }

    /** The present folder, then the earlier ones. */
    public List<Path> folders() {
        return List.copyOf(folders);
    }

    /** The present folder. A document that has none gets a temporary one. */
    synchronized Path folder() throws IOException {
        if (folders.isEmpty()) {
            moveTo(Files.createTempDirectory("blocksmith"));
            // Java removes the folder only if it is still empty then.
            folders.get(0).toFile().deleteOnExit();
        }
        return folders.get(0);
    }

    /** See {@link Assets#resolve}. */
    public Optional<Path> resolve(String address) {
        return relative(address)
                .flatMap(path -> folders.stream()
                        .flatMap(folder -> inside(folder, path).stream())
                        .findFirst());
    }

    /** The path within a folder that an address means, or nothing if it has a scheme or would leave the folder. */
    public static Optional<Path> relative(String address) {
        if (address.isEmpty() || !Addresses.scheme(address).isEmpty() || address.contains("\\")) {
            return Optional.empty();
        }
        try {
            String escaped =
                    address.replaceFirst("(?s)[?#].*", "").replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
            Path path =
                    Path.of(URLDecoder.decode(escaped, StandardCharsets.UTF_8)).normalize();
            return path.getRoot() != null || path.startsWith("..") ? Optional.empty() : Optional.of(path);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Symbolic links are followed before the check, so that none leads out. */
    private static Optional<Path> inside(Path folder, Path relative) {
        try {
            Path file = folder.resolve(relative).toRealPath();
            return file.startsWith(folder.toRealPath()) && Files.isRegularFile(file)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Copies the files of the blocks into this document's folder, from that of another document. */
    public List<String> takeFrom(DocumentFolder other, List<Block> blocks, ConfiguredTools tools) throws IOException {
        Path target = folder();
        List<String> problems = other.copyTo(target, blocks, tools);
        noteAdded(target);
        return problems;
    }

    /**
     * Copies the files of the blocks to the same relative addresses in another folder. No file there is overwritten.
     *
     * @return a message for each file that stayed behind
     */
    public List<String> copyTo(Path folder, List<Block> blocks, ConfiguredTools tools) throws IOException {
        List<String> problems = new ArrayList<>();
        if (folders.isEmpty() || folders.equals(List.of(folder.toAbsolutePath().normalize()))) {
            return problems;
        }
        for (Block block : new Unfolding(tools).ofDocument(blocks)) {
            for (String address : addressesIn(tools.content(block.forOnePass()))) {
                Optional<Path> source = resolve(address);
                if (source.isPresent()) {
                    Path target = folder.resolve(relative(address).orElseThrow());
                    copy(source.get(), target);
                    if (Files.mismatch(source.get(), target) >= 0) {
                        problems.add(LABELS.get("assets.taken", address));
                    }
                }
            }
        }
        return problems;
    }

    /** The addresses that the block's tool names, and those of the pictures within its text. */
    public static List<String> addressesIn(BlockContent content) {
        return addressesIn(content, IntStream.rangeClosed(0, content.lastField()));
    }

    /** The same with the pictures of these fields only. */
    public static List<String> addressesIn(BlockContent content, IntStream fields) {
        List<String> addresses = new ArrayList<>();
        JsonObject data = content.block().data();
        content.ask(tool -> tool.assets(data), List.<JsonPath>of())
                .forEach(path -> addresses.add(path.get(data).asText()));
        for (int field : fields.toArray()) {
            if (content.stored(field).contains("src")) {
                BlockAtoms.in(content.text(field)).values().forEach(atom -> addresses.add(atom.attribute("src")));
            }
        }
        return addresses;
    }

    /** Copies unless the target exists. A copy that is cut short never gets the target's name. */
    static void copy(Path source, Path target) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try (InputStream in = Files.newInputStream(source)) {
            Files.copy(in, draft);
            PatientRename.rename(draft, target);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
