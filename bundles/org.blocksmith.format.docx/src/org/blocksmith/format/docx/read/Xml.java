package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An XML element whose content is read when it is needed. {@link #stream} passes on its children one by one and forgets
 * them, as suits the body or a table. Every other question about its content loads all of it, as suits a paragraph.
 *
 * <p>Names have no prefix, so the strict and the transitional form of OOXML read alike. Only those in the namespace of
 * equations begin with "m:", and attributes that name a relationship with "r:".
 */
final class Xml {
    /** Stands for an element that is missing. It has no name, attributes or content. */
    static final Xml NONE = new Xml();

    private final String name;
    private final String[] attributes;
    private List<Xml> children = List.of();
    private String text = "";
    private @Nullable XmlStream unread;

    private Xml() {
        name = "";
        attributes = new String[0];
    }

    /** The element at whose start the stream stands. */
    Xml(XmlStream stream) {
        XMLStreamReader reader = stream.current();
        name = Objects.toString(reader.getNamespaceURI()).endsWith("/math")
                ? "m:" + reader.getLocalName()
                : reader.getLocalName();
        attributes = new String[2 * reader.getAttributeCount()];
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            boolean isRelationship =
                    Objects.toString(reader.getAttributeNamespace(i)).endsWith("/relationships");
            attributes[2 * i] =
                    isRelationship ? "r:" + reader.getAttributeLocalName(i) : reader.getAttributeLocalName(i);
            attributes[2 * i + 1] = reader.getAttributeValue(i);
        }
        unread = stream;
    }

    String name() {
        return name;
    }

    boolean is(String other) {
        return name.equals(other);
    }

    boolean exists() {
        return this != NONE;
    }

    /** The value of an attribute, or an empty string. */
    String attribute(String key) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(key)) {
                return attributes[i + 1];
            }
        }
        return "";
    }

    String value() {
        return attribute("val");
    }

    /** A whole number. A length with a unit, which the strict form allows, is given in twips. */
    int number(String key, int otherwise) {
        String value = attribute(key);
        if (value.isEmpty()) {
            return otherwise;
        }
        double unit = switch (value.substring(Math.max(0, value.length() - 2))) {
            case "pt" -> 20;
            case "in" -> 1440;
            case "cm" -> 567;
            case "mm" -> 56.7;
            case "pc", "pi" -> 240;
            default -> 1;
        };
        try {
            return (int) (unit * Double.parseDouble(unit == 1 ? value : value.substring(0, value.length() - 2)));
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /** Whether a switch such as {@code b} is there, and not turned off by its value. */
    boolean isOn() {
        String value = value();
        return exists()
                && !value.equals("0")
                && !value.equals("false")
                && !value.equals("off")
                && !value.equals("none");
    }

    /** Passes on each child. A child that the consumer has not loaded is of no use after its call. */
    void stream(Consumer<Xml> each) {
        XmlStream stream = unread;
        if (stream == null) {
            children.forEach(each);
            return;
        }
        unread = null;
        int depth = stream.depth();
        while (stream.depth() >= depth) {
            if (stream.next() == XMLStreamConstants.START_ELEMENT && stream.depth() == depth + 1) {
                each.accept(new Xml(stream));
            }
        }
    }

    /** Reads the content, so that the element can be kept for later. */
    Xml load() {
        load(0);
        return this;
    }

    /** Loads the element, and counts it as staying in memory until the import ends. */
    Xml keep() {
        XmlStream stream = unread;
        if (stream != null) {
            stream.budget().hold(load(0));
        }
        return this;
    }

    /** Takes and returns the estimated bytes of the tree that is being loaded. */
    private long load(long before) {
        XmlStream stream = unread;
        if (stream == null) {
            return before;
        }
        unread = null;
        long bytes = before + HeapBudget.NODE;
        for (String attribute : attributes) {
            bytes += 24 + attribute.length();
        }
        StringBuilder characters = new StringBuilder(0);
        for (int event = stream.next(); event != XMLStreamConstants.END_ELEMENT; event = stream.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children = children.isEmpty() ? new ArrayList<>(2) : children;
                Xml child = new Xml(stream);
                children.add(child);
                bytes = child.load(bytes);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                XMLStreamReader reader = stream.current();
                characters.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                // The text is copied several times on its way into HTML.
                bytes += 12L * reader.getTextLength();
            }
            stream.budget().check(bytes);
        }
        text = children.isEmpty() && !characters.isEmpty() ? characters.toString() : "";
        return bytes;
    }

    List<Xml> children() {
        return load().children;
    }

    List<Xml> children(String childName) {
        return children().stream().filter(child -> child.is(childName)).toList();
    }

    /** The first child with this name, or {@link #NONE}. */
    Xml child(String childName) {
        for (Xml child : children()) {
            if (child.is(childName)) {
                return child;
            }
        }
        return NONE;
    }

    /** The descendants with this name, without those that lie within one of them. */
    Stream<Xml> all(String wanted) {
        List<Xml> found = new ArrayList<>();
        collect(wanted, found);
        return found.stream();
    }

    private void collect(String wanted, List<Xml> found) {
        for (Xml child : children()) {
            if (child.is(wanted)) {
                found.add(child);
            } else {
                child.collect(wanted, found);
            }
        }
    }

    /** The first descendant with this name, or {@link #NONE}. */
    Xml find(String wanted) {
        return all(wanted).findFirst().orElse(NONE);
    }

    /** This element, or the other one if this is missing. */
    Xml or(Xml other) {
        return exists() ? this : other;
    }

    String text() {
        return load().text;
    }
}
