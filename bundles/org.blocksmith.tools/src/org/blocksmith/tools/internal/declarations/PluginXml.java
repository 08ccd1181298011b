package org.blocksmith.tools.internal.declarations;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads what a {@code plugin.xml} adds to Blocksmith's extension points, as JSON. An element becomes an object of its attributes, with
 * two more keys that no attribute can have.
 */
public final class PluginXml {
    static final String TAG = "<";
    static final String CHILDREN = ">";

    private static final String OUR_POINTS = "org.blocksmith.";

    private PluginXml() {}

    /**
     * The elements for each of Blocksmith's extension points. A file that names none is another program's, and is not parsed.
     *
     * @throws InputException if the file is not well-formed
     */
    public static JsonObject read(byte[] file) throws IOException {
        // Without the zero bytes, UTF-16 is found too.
        if (!new String(file, StandardCharsets.ISO_8859_1).replace("\0", "").contains(OUR_POINTS)) {
            return JsonObject.EMPTY;
        }
        JsonObject points = JsonObject.EMPTY;
        for (Element extension : children(parse(file))) {
            String point = extension.getAttribute("point").strip();
            if (extension.getTagName().equals("extension") && point.startsWith(OUR_POINTS)) {
                points = points.with(point, points.array(point).edit(all -> all.addAll(toJson(children(extension)))));
            }
        }
        return points;
    }

    private static Element parse(byte[] file) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(file)).getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new InputException(
                    String.valueOf(e.getMessage()), e instanceof SAXParseException at ? at.getLineNumber() : 0);
        }
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    private static List<JsonObject> toJson(List<Element> elements) {
        return elements.stream().map(PluginXml::toJson).toList();
    }

    private static JsonObject toJson(Element element) {
        JsonObject json = JsonObject.of(TAG, element.getTagName());
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            json = json.with(
                    attributes.item(i).getNodeName(),
                    attributes.item(i).getNodeValue().trim());
        }
        List<JsonObject> children = toJson(children(element));
        return children.isEmpty() ? json : json.with(CHILDREN, JsonArray.of(children));
    }
}
