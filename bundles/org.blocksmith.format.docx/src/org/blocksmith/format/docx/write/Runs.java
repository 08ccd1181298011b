package org.blocksmith.format.docx.write;

import java.text.Bidi;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.Markup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes the inline content of a paragraph: text with its marks, links, pictures, formulas and footnote markers. */
final class Runs {
    private static final Pattern SPACES = Pattern.compile("[ \t\r\n\f]+");
    private static final String TEXT = "<w:t xml:space=\"preserve\">";

    private final Source source;
    private final Story story;
    private final Pictures pictures;
    private final Footnotes footnotes;

    Runs(Source source, Story story, Pictures pictures, Footnotes footnotes) {
        this.source = source;
        this.story = story;
        this.pictures = pictures;
        this.footnotes = footnotes;
    }

    static String fieldMark(String type) {
        return Look.PLAIN.run("<w:fldChar w:fldCharType=\"" + type + "\"/>");
    }

    /** A run of text, in which line breaks and tabs become Word's own. */
    static String run(String text, Look look) {
        String content = TEXT
                + Markup.escape(text.replace("\r", ""))
                        .replace("&#10;", "</w:t><w:br/>" + TEXT)
                        .replace("\t", "</w:t><w:tab/>" + TEXT)
                + "</w:t>";
        return look.run(content.replace(TEXT + "</w:t>", ""));
    }

    String of(List<? extends Node> nodes, Frame frame, boolean rightToLeft) {
        Line line = new Line(frame, rightToLeft);
        Element link = nodes.isEmpty() || !(nodes.get(0).parent() instanceof Element parent)
                ? null
                : parent.closest("a[href]");
        Runnable content =
                () -> nodes.forEach(node -> line.node(node, link == null ? frame.look : frame.look.asLink()));
        if (link == null) {
            content.run();
        } else {
            line.link(link.attr("href"), "", content);
        }
        return line.xml.toString();
    }

    /** One paragraph while it is being written. */
    private final class Line {
        private final StringBuilder xml = new StringBuilder();
        private final Frame frame;
        private final boolean rightToLeft;
        private boolean followsSpace = true;
        private boolean isInLink;

        Line(Frame frame, boolean rightToLeft) {
            this.frame = frame;
            this.rightToLeft = rightToLeft;
        }

        void node(Node node, Look look) {
            if (node instanceof TextNode text) {
                text(frame.keepsSpaces ? text.getWholeText() : collapsed(text.getWholeText()), look);
            } else if (node instanceof Element element) {
                xml.append(story.bookmarks()
                        .mark(element.nameIs("a") && element.id().isEmpty() ? element.attr("name") : element.id()));
                xml.append(source.comments().before(element));
                footnotes.reference(element).ifPresentOrElse(xml::append, () -> element(element, look));
                xml.append(source.comments().after(element));
            }
        }

        private String collapsed(String text) {
            String single = SPACES.matcher(text).replaceAll(" ");
            return followsSpace && single.startsWith(" ") ? single.substring(1) : single;
        }

        private void element(Element element, Look around) {
            if (element.hasAttr("hidden")) {
                source.report("out.hidden");
            } else if (element.attr("role").equals("math") || element.nameIs("math")) {
                formula(element, around);
            } else if (element.nameIs("br")) {
                xml.append(around.run("<w:br/>"));
                followsSpace = true;
            } else if (element.nameIs("img")) {
                picture(element, around);
            } else if (element.nameIs("input")) {
                xml.append(Lists.checkBox(element.hasAttr("checked")));
                followsSpace = false;
            } else if (element.nameIs("a") && !element.attr("href").isBlank()) {
                if (element.closest(".button-block") != null) {
                    source.report("out.button");
                }
                if (!element.attr("href").matches("(?s)\\s*(#|//|[a-zA-Z][\\w+.-]+:).*")) {
                    source.report("out.relativeLink", Pictures.shortened(element.attr("href")));
                }
                link(
                        element.attr("href"),
                        element.attr("title"),
                        () -> children(element, around.asLink().within(element, source)));
            } else if (element.nameIs("q") || element.nameIs("rt")) {
                text(element.nameIs("q") ? "“" : "(", around);
                children(element, around);
                text(element.nameIs("q") ? "”" : ")", around);
            } else if (element.nameIs("meter") || element.nameIs("progress")) {
                source.report("out.element", element.normalName());
                text(element.hasText() ? element.text() : element.attr("value"), around);
            } else if (!element.nameIs("rp")) {
                children(element, around.within(element, source));
            }
        }

        private void children(Element parent, Look look) {
            parent.childNodes().forEach(child -> node(child, look));
        }

        void link(String href, String title, Runnable content) {
            Optional<String> target = isInLink ? Optional.empty() : Addresses.target(href.strip(), story.links());
            if (target.isEmpty()) {
                if (!isInLink) {
                    source.report("out.link", Pictures.shortened(href));
                }
                content.run();
                return;
            }
            xml.append("<w:hyperlink" + target.get()
                    + Markup.attribute("w:tooltip", title.substring(0, Math.min(255, title.length()))) + ">");
            isInLink = true;
            content.run();
            isInLink = false;
            xml.append("</w:hyperlink>");
        }

        /** A picture that cannot be embedded becomes a link to it, so that opening the file makes no request either. */
        private void picture(Element image, Look look) {
            String address = image.attr("src");
            Optional<String> run = pictures.run(image, "", frame, story.links());
            if (run.isPresent()) {
                xml.append(run.get());
                followsSpace = false;
            } else if (address.isBlank() || address.startsWith("data:") || isInLink) {
                text(image.attr("alt"), look);
            } else {
                link(
                        address,
                        "",
                        () -> text(
                                image.attr("alt").isBlank() ? address : image.attr("alt"),
                                look.withStyle("PictureLink")));
            }
        }

        private void formula(Element element, Look look) {
            String latex = element.nameIs("math")
                    ? element.attr("alttext")
                    : element.hasAttr("alt") ? element.attr("alt") : element.wholeText();
            Optional<String> equation = Equation.of(latex, frame.style.equals("Formula"));
            Optional<String> written = equation.or(() ->
                    element.nameIs("img") ? pictures.run(element, latex, frame, story.links()) : Optional.empty());
            if (equation.isEmpty()) {
                source.report(written.isPresent() ? "out.formulaPicture" : "out.formulaText");
            }
            written.ifPresentOrElse(
                    xml::append, () -> text(latex.isEmpty() ? element.text() : latex, look.withStyle("VerbatimChar")));
            followsSpace = false;
        }

        /** Word takes the direction of each run from its properties, so text is split where its direction changes. */
        private void text(String text, Look look) {
            if (text.isEmpty()) {
                return;
            }
            followsSpace = text.endsWith(" ");
            if (!text.codePoints().allMatch(Markup::isAllowed)) {
                source.report("out.characters");
            }
            if (!rightToLeft && !Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
                xml.append(run(text, look));
                return;
            }
            Bidi bidi = new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
            for (int i = 0; i < bidi.getRunCount(); i++) {
                xml.append(run(
                        text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)),
                        bidi.getRunLevel(i) % 2 == 1 ? look.with(Look.Property.DIRECTION, "<w:rtl/>") : look));
            }
        }
    }
}
