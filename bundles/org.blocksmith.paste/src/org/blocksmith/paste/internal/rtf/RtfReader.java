package org.blocksmith.paste.internal.rtf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Turns RTF into HTML, which is then pasted like any other. It reads marks, links, headings, lists, tables, and pictures in
 * PNG or JPEG. A control word that it does not know is passed over, and the text around it is kept.
 */
public final class RtfReader {
    /** A control word with its number, a byte in hexadecimal, a control symbol, a brace, or a run of text. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?<word>[a-zA-Z]+)(?<number>-?\\d{1,9})? ?|\\\\'(?<hex>\\p{XDigit}{2})|\\\\(?<symbol>[\\s\\S])|[{}]|(?<text>[^\\\\{}\\r\\n]+)");

    private static final Pattern HYPERLINK = Pattern.compile("HYPERLINK\\s+(?:\"([^\"]*)\"|([^\\s\\\\]+))");

    private static final Map<String, String> TAGS = Map.of(
            "b", "b", "i", "i", "ul", "u", "uldb", "u", "strike", "s", "striked", "s", "super", "sup", "sub", "sub");

    private static final Map<String, String> CHARACTERS = Map.ofEntries(
            Map.entry("tab", "\t"),
            Map.entry("line", "\n"),
            Map.entry("emdash", "\u2014"),
            Map.entry("endash", "\u2013"),
            Map.entry("emspace", "\u2003"),
            Map.entry("enspace", "\u2002"),
            Map.entry("bullet", "\u2022"),
            Map.entry("lquote", "\u2018"),
            Map.entry("rquote", "\u2019"),
            Map.entry("ldblquote", "\u201c"),
            Map.entry("rdblquote", "\u201d"),
            Map.entry("zwj", "\u200d"),
            Map.entry("zwnj", "\u200c"),
            Map.entry("nestcell", "\t"),
            Map.entry("nestrow", "\n"),
            Map.entry("~", "\u00a0"),
            Map.entry("_", "\u2011"),
            Map.entry("\\", "\\"),
            Map.entry("{", "{"),
            Map.entry("}", "}"));

    /** The groups whose text is no part of the content, besides those that a star marks as such. */
    private static final Pattern SKIPPED = Pattern.compile(
            "stylesheet|info|(header|footer)[lrf]?|list(override)?table|pntxt[ab]|nonshppict|nonesttables|objdata|xe|tc|sp|NeXTGraphic");

    /** The groups that are read although a star marks them. */
    private static final Set<String> WANTED = Set.of("fldinst", "shppict", "footnote", "nesttableprops");

    private final RtfTables tables = new RtfTables();
    private final RtfBody body = new RtfBody(tables);
    private final Deque<RtfState> outer = new ArrayDeque<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringBuilder run = new StringBuilder();
    private final StringBuilder instruction = new StringBuilder();
    private final StringBuilder picture = new StringBuilder();
    private RtfState state = new RtfState();
    private String pictureType = "";
    private int defaultFont;
    private int toSkip;
    private boolean starred;

    private RtfReader() {}

    /** The result is empty if the text is not RTF. */
    public static String toHtml(String rtf) {
        return rtf.stripLeading().startsWith("{\\rtf") ? new RtfReader().read(rtf) : "";
    }

    private String read(String rtf) {
        Matcher token = TOKEN.matcher(rtf);
        for (int at = rtf.indexOf('{'); at < rtf.length() && token.find(at); ) {
            at = token.end();
            if (token.group("text") != null) {
                text(token.group("text"));
            } else if (token.group("hex") != null) {
                hexByte(token.group("hex"));
            } else if (token.group().equals("{")) {
                flush();
                outer.push(state);
                state = state.copy();
            } else if (token.group().equals("}")) {
                if (outer.size() == 1) {
                    break;
                }
                closeGroup();
            } else {
                String word = token.group(token.group("word") != null ? "word" : "symbol");
                int number = token.group("number") == null ? 1 : Integer.parseInt(token.group("number"));
                // Raw bytes follow this word, and may look like anything.
                at += word.equals("bin") ? Math.max(0, number) : 0;
                control(word, number);
            }
        }
        flush();
        return body.finish(state);
    }

    private void text(String text) {
        int skipped = Math.min(toSkip, text.length());
        toSkip -= skipped;
        for (char character : text.substring(skipped).toCharArray()) {
            // In the code pages of East Asia, the second byte of a character may be written as a plain letter.
            if (character < 128 && bytes.size() > 0) {
                bytes.write(character);
            } else {
                append(String.valueOf(character));
            }
        }
    }

    private void hexByte(String hex) {
        if (toSkip > 0) {
            toSkip--;
        } else {
            bytes.write(Integer.parseInt(hex, 16));
        }
    }

    private void append(String text) {
        if (bytes.size() > 0) {
            run.append(bytes.toString(tables.charsetOf(state.font)));
            bytes.reset();
        }
        run.append(text);
    }

    /** Hands on the text that was read under the present state. */
    private void flush() {
        append("");
        String text = run.toString();
        run.setLength(0);
        toSkip = 0;
        if (!text.isEmpty()) {
            switch (state.hidden ? RtfState.Target.NOWHERE : state.target) {
                case TEXT -> body.add(new TextNode(text.replace('\u2028', '\n')), state);
                case FONT_NAME -> tables.addToFontName(state.font, text);
                case COLOURS -> tables.endColours(text);
                case LIST_MARKER -> body.addToMarker(text);
                case FIELD_INSTRUCTION -> instruction.append(text);
                case PICTURE -> picture.append(text);
                case NOWHERE -> {}
            }
        }
    }

    private void closeGroup() {
        flush();
        RtfState closed = state;
        state = outer.pop();
        if (closed.target == RtfState.Target.PICTURE && state.target == RtfState.Target.TEXT) {
            String hex = picture.toString().replaceAll("\\P{XDigit}", "");
            if (!pictureType.isEmpty() && !hex.isEmpty()) {
                String data = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex, 0, hex.length() / 2 * 2));
                body.add(new Element("img").attr("src", "data:image/" + pictureType + ";base64," + data), state);
            }
        }
    }

    private void control(String word, int number) {
        boolean ignorable = starred && !WANTED.contains(word);
        starred = word.equals("*");
        if (state.target == RtfState.Target.NOWHERE) {
            return;
        }
        if (word.equals("u")) {
            append(String.valueOf((char) number));
            toSkip = state.substitutes;
        } else if (CHARACTERS.containsKey(word)) {
            append(CHARACTERS.get(word));
        } else if (word.equals("uc")) {
            state.substitutes = Math.max(0, number);
        } else {
            flush();
            if (ignorable || SKIPPED.matcher(word).matches()) {
                state.target = RtfState.Target.NOWHERE;
            } else if (!tables.take(word, number, state.font)) {
                beginGroup(word);
                formatCharacters(word, number);
                shapeParagraph(word, number);
            }
        }
    }

    private void beginGroup(String word) {
        switch (word) {
            case "fonttbl" -> state.target = RtfState.Target.FONT_NAME;
            case "colortbl" -> state.target = RtfState.Target.COLOURS;
            case "listtext", "pntext" -> state.target = RtfState.Target.LIST_MARKER;
            case "fldinst" -> {
                state.target = RtfState.Target.FIELD_INSTRUCTION;
                instruction.setLength(0);
            }
            case "fldrslt" -> {
                Matcher link = HYPERLINK.matcher(instruction);
                state.link = link.find() ? link.group(link.group(1) != null ? 1 : 2) : state.link;
            }
            case "footnote" -> append(" ");
            case "pict" -> {
                state.target = RtfState.Target.PICTURE;
                picture.setLength(0);
                pictureType = "";
            }
            case "pngblip" -> pictureType = "png";
            case "jpegblip" -> pictureType = "jpeg";
            default -> {}
        }
    }

    private void formatCharacters(String word, int number) {
        switch (word) {
            case "plain" -> state.resetCharacter(defaultFont);
            case "deff" -> {
                defaultFont = number;
                state.font = number;
            }
            case "f" -> state.font = number;
            case "v", "deleted" -> state.hidden = number != 0;
            case "highlight", "cb", "chcbpat" -> state.background = number;
            case "cf" -> state.foreground = number;
            case "ulnone" -> state.tags.remove("u");
            case "nosupersub" -> state.tags.removeAll(List.of("sup", "sub"));
            default ->
                Optional.ofNullable(TAGS.get(word)).ifPresent(number == 0 ? state.tags::remove : state.tags::add);
        }
    }

    private void shapeParagraph(String word, int number) {
        if (state.target != RtfState.Target.TEXT) {
            return;
        }
        switch (word) {
            case "par", "sect", "page", "\n", "\r" -> body.endParagraph(state);
            case "cell" -> body.endCell(state);
            case "row" -> body.endRow();
            case "pard" -> state.resetParagraph();
            case "intbl" -> state.inTable = true;
            case "ilvl" -> state.listLevel = number;
            case "outlinelevel" -> state.headingLevel = number >= 0 && number < 6 ? number + 1 : 0;
            case "qc" -> state.align = "center";
            case "qr" -> state.align = "right";
            case "ql" -> state.align = "";
            default -> {}
        }
    }
}
