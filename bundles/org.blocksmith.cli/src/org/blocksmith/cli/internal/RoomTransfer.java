package org.blocksmith.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Transfer;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.RefusedTokenException;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.internal.room.RoomFiles;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.AtomicFile;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Moves a document between a file and a room. This is the only class of the command line that needs live editing. */
final class RoomTransfer {
    private final IProgressMonitor monitor = new NullProgressMonitor();
    private final List<String> problems = new CopyOnWriteArrayList<>();
    private final Main main;
    private final RoomAddress address;
    private final Optional<String> token;

    /** The work of a command, which returns whether all went well. */
    @FunctionalInterface
    private interface Work {
        boolean run(Room room, ConfiguredTools tools) throws IOException;
    }

    RoomTransfer(Main main, CommandSpec command, String address, Optional<String> token) {
        this.main = main;
        this.token = token;
        try {
            this.address = RoomAddress.parse(address);
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), InputException.cause(e));
        }
    }

    int push(String input, Optional<Format> format) throws IOException {
        return inRoom((room, tools) -> {
            // The pictures within an input, such as a Word file, need a folder on their way.
            List<Path> folders = new ArrayList<>(List.of(room.files().folder()));
            Document document;
            try {
                document = main.read(
                        input, format, new Transfer(tools, folders, Map.of(), new LossLines(input, main.err())::print));
            } catch (IOException e) {
                main.err().println(InputException.describe(Invocation.nameOf(input), e));
                return false;
            }
            if (!input.equals("-")) {
                folders.add(Path.of(input).toAbsolutePath().getParent());
            }
            room.connect(token, monitor);
            if (!RoomDocument.isEmpty(room)) {
                throw new IOException(Invocation.LABELS.get("push.taken"));
            }
            RoomDocument.create(room, BlockTree.unfold(document, tools), tools, DocumentFolder.of(folders), monitor);
            room.flush(monitor);
            if (room.isHocuspocus() && !room.isKeptWithoutUs(monitor)) {
                throw new IOException(Invocation.LABELS.get("push.forgotten"));
            }
            return true;
        });
    }

    int pull(Optional<Path> output) throws IOException {
        return inRoom((room, tools) -> {
            room.connect(token, monitor);
            if (room.isReadOnly()) {
                // Reading is all that we want.
                problems.remove(room.status().message());
            }
            Document document = RoomDocument.load(room, tools, monitor).stored();
            try {
                return write(document, room.files(), output, tools);
            } catch (IOException e) {
                main.err()
                        .println(InputException.describe(
                                output.map(Path::toString).orElse("-"), e));
                return false;
            }
        });
    }

    private boolean write(Document document, RoomFiles files, Optional<Path> output, ConfiguredTools tools)
            throws IOException {
        Format format = output.flatMap(file -> main.formats().forFile(file.toString()))
                .filter(Format::canWrite)
                .or(() -> main.formats().named("json"))
                .orElseThrow();
        LossLines losses = new LossLines(address.toString(), main.err());
        losses.follow(document);
        List<Path> folders = List.of(files.folder());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        main.formats().write(format, document, bytes, new Transfer(tools, folders, Map.of(), losses::print), monitor);
        if (output.isEmpty()) {
            bytes.writeTo(main.out());
        } else {
            AtomicFile.write(output.get(), bytes.toByteArray());
        }
        if (!format.linksFiles() || files.addresses().isEmpty()) {
            return true;
        }
        Optional<Path> beside = output.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .map(file -> file.toAbsolutePath().getParent());
        if (beside.isEmpty()) {
            main.warn(Invocation.LABELS.get("pull.filesLeft", files.addresses().size()));
            return true;
        }
        List<String> refusals = DocumentFolder.of(folders).copyTo(beside.get(), document.blocks(), tools);
        refusals.forEach(main::warn);
        return refusals.isEmpty();
    }

    private int inRoom(Work work) throws IOException {
        try (ConfiguredTools tools = main.openTools();
                Room room = Room.open(address, Optional.empty(), monitor)) {
            room.onProblem(problems::add);
            boolean isDone = false;
            try {
                isDone = work.run(room, tools);
            } catch (RefusedTokenException e) {
                problems.add(InputException.cause(e)
                        + (token.isEmpty() ? " " + Invocation.LABELS.get("room.tokenHint") : ""));
            } catch (IOException e) {
                problems.add(InputException.cause(e));
            }
            problems.stream().distinct().forEach(problem -> main.err().println(address + ": " + problem));
            return isDone && problems.isEmpty() ? 0 : Invocation.PROBLEM;
        }
    }
}
