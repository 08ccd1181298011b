package org.blocksmith.tests.exchange;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The formats that every installation has, with short ways for tests to read and write them. */
public enum FileFormat {
    JSON,
    HTML,
    MARKDOWN,
    TEXT;

    private static Formats formats() {
        return Fixtures.service(Formats.class);
    }

    private Format format() {
        return formats().named(name()).orElseThrow();
    }

    public Document read(byte[] bytes, ToolSet tools) throws InputException {
        return read(bytes, tools, new NullProgressMonitor(), loss -> {});
    }

    public Document read(byte[] bytes, ToolSet tools, IProgressMonitor monitor, Consumer<Loss> losses)
            throws InputException {
        try {
            return formats()
                    .read(
                            format(),
                            new ByteArrayInputStream(bytes),
                            new Transfer(tools, List.of(), Map.of(), losses),
                            monitor);
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String write(Document document, ToolSet tools) {
        return write(document, tools, new NullProgressMonitor(), loss -> {});
    }

    public String write(Document document, ToolSet tools, IProgressMonitor monitor, Consumer<Loss> losses) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            formats().write(format(), document, out, new Transfer(tools, List.of(), Map.of(), losses), monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** What an export of the document loses. */
    public List<Loss> losses(Document document, ToolSet tools) {
        List<Loss> losses = new ArrayList<>();
        write(document, tools, new NullProgressMonitor(), losses::add);
        return losses;
    }
}
