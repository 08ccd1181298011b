package org.blocksmith.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Labels;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks the user for files. */
public final class FileDialogs {
    private static final Labels LABELS = Labels.of(FileDialogs.class);

    private FileDialogs() {}

    private static FileDialog dialog(Shell shell, int style, List<Format> formats) {
        FileDialog dialog = new FileDialog(shell, style);
        String patterns = formats.stream()
                .flatMap(format -> format.extensions().stream())
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
        String names = formats.stream().map(Format::label).collect(Collectors.joining(", "));
        dialog.setFilterExtensions(patterns, "*");
        dialog.setFilterNames(formats.size() > 2 ? LABELS.get("format.known") : names, LABELS.get("format.all"));
        Settings.recent().stream()
                .map(Path::getParent)
                .filter(Files::isDirectory)
                .findFirst()
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog;
    }

    public static List<Path> open(Shell shell, String title, List<Format> formats) {
        FileDialog dialog = dialog(shell, SWT.OPEN | SWT.MULTI, formats);
        dialog.setText(title);
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
                        .toList();
    }

    public static Optional<Path> openOne(Shell shell, String title, List<Format> formats) {
        FileDialog dialog = dialog(shell, SWT.OPEN, formats);
        dialog.setText(title);
        return dialog.openDialog().map(Path::of);
    }

    /** The document's present format comes first. */
    static Optional<Path> saveAs(DocumentEditor part) {
        List<String> names = part.session().tools().fileFormat().isEmpty()
                ? List.of("json", MarkdownFile.FORMAT)
                : List.of(MarkdownFile.FORMAT, "json");
        return save(
                part,
                names.stream()
                        .flatMap(name -> part.formats().named(name).stream())
                        .toList(),
                LABELS.get("saveAs"));
    }

    public static Optional<Path> export(DocumentEditor part, Format format) {
        return save(part, List.of(format), LABELS.get("export"));
    }

    private static String fileName(Format format, String base) {
        return base + "." + format.extensions().get(0);
    }

    /** A name without an extension gets the first format's. */
    private static Optional<Path> save(DocumentEditor part, List<Format> formats, String title) {
        Format format = formats.get(0);
        Shell shell = part.getSite().getShell();
        FileDialog dialog = dialog(shell, SWT.SAVE, formats);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFileName(
                fileName(format, part.file().isPresent() ? FileNames.base(part.getPartName()) : part.getPartName()));
        part.file()
                .map(Path::getParent)
                .filter(Files::isDirectory)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        Optional<Path> chosen =
                dialog.openDialog().map(name -> Path.of(name).toAbsolutePath().normalize());
        if (chosen.isEmpty()
                || !FileNames.extension(chosen.get().getFileName().toString()).isEmpty()) {
            return chosen;
        }
        Path file = chosen.get()
                .resolveSibling(fileName(format, chosen.get().getFileName().toString()));
        return Files.exists(file) && !MessageDialog.openQuestion(shell, dialog.getText(), LABELS.get("replace", file))
                ? Optional.empty()
                : Optional.of(file);
    }
}
