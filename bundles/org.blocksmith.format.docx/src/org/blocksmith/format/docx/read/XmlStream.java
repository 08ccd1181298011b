package org.blocksmith.format.docx.read;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** The events of one XML part. It refuses all that would make the parser fetch something, or hold much in memory. */
final class XmlStream implements AutoCloseable {
    private static final int DEEPEST = 200;
    private static final int MOST_NAMES = 10_000;

    /** The parser holds a whole tag or comment in memory. Old drawings have attributes of a few megabytes. */
    private static final int LONGEST_TOKEN = 8 << 20;

    private final String part;
    private final HeapBudget budget;
    private final InputStream in;
    private final XMLStreamReader reader;
    private final Set<String> names = new HashSet<>();
    private long position;
    private long lastEvent;
    private int depth;

    XmlStream(String part, InputStream content, HeapBudget budget) {
        this.part = part;
        this.budget = budget;
        in = new Counted(content);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            reader = factory.createXMLStreamReader(decoded(in));
        } catch (XMLStreamException e) {
            throw broken(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A part is in UTF-8 or UTF-16. If the parser decoded it, it would print its complaints to standard error. */
    private static Reader decoded(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 1);
        int first = in.read();
        if (first >= 0) {
            in.unread(first);
        }
        Reader text = new BufferedReader(new InputStreamReader(
                in, (first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder()));
        if (first == 0xef) {
            text.skip(1);
        }
        return text;
    }

    /** The outermost element, whose children have not been read yet. */
    Xml root() {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT) {
            event = next();
        }
        return new Xml(this);
    }

    /** The bytes that have been read. */
    long position() {
        return position;
    }

    /** The number of elements that are open. */
    int depth() {
        return depth;
    }

    XMLStreamReader current() {
        return reader;
    }

    HeapBudget budget() {
        return budget;
    }

    /** Reads the rest, and returns the number of paragraphs in it. */
    long countParagraphs() {
        long count = 0;
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            count += event == XMLStreamConstants.START_ELEMENT
                            && reader.getLocalName().equals("p")
                    ? 1
                    : 0;
        }
        return count;
    }

    int next() {
        try {
            int event = reader.next();
            lastEvent = position;
            if (event == XMLStreamConstants.DTD) {
                throw new Refusal("in.doctype", part);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                enter();
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                count(reader.getPITarget());
            }
            return event;
        } catch (XMLStreamException e) {
            throw broken(e);
        }
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw new Refusal("in.deep", DEEPEST);
        }
        count(reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            count(reader.getAttributeLocalName(i));
        }
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            count(Objects.toString(reader.getNamespacePrefix(i)));
            count(Objects.toString(reader.getNamespaceURI(i)));
        }
    }

    /** The parser remembers each name that it has seen. */
    private void count(String name) {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw new Refusal("in.token", part);
        }
    }

    private Refusal broken(XMLStreamException e) {
        return e.getLocation() == null
                ? new Refusal("in.damaged", part)
                : new Refusal(
                        "in.xml",
                        part,
                        e.getLocation().getLineNumber(),
                        e.getLocation().getColumnNumber());
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts the bytes that the parser takes for each event. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            position += Math.max(0, read);
            if (position - lastEvent > LONGEST_TOKEN) {
                throw new Refusal("in.token", part);
            }
            return read;
        }
    }
}
