package org.blocksmith.format.docx.write;

import java.util.LinkedHashMap;
import java.util.Map;
import org.blocksmith.format.docx.Markup;

/** The relationships of one part: the other parts, the pictures and the addresses that its XML names by an id. */
final class Links {
    static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private record Link(String type, String target) {}

    private final Map<Link, String> ids = new LinkedHashMap<>();

    /** The id of a relationship, which is added if it is new. The type is its address, or the last word of a standard one. */
    String id(String type, String target) {
        return ids.computeIfAbsent(new Link(type, target), link -> "rId" + (ids.size() + 1));
    }

    String toXml() {
        StringBuilder xml = new StringBuilder(
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">");
        ids.forEach((link, id) -> xml.append("<Relationship Id=\"" + id + "\" Type=\""
                        + (link.type().contains("/") ? "" : OFFICE + "/") + link.type() + "\"")
                .append(Markup.attribute("Target", link.target()))
                .append(link.type().equals("hyperlink") ? " TargetMode=\"External\"/>" : "/>"));
        return xml.append("</Relationships>").toString();
    }
}
