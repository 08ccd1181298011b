package org.blocksmith.format.docx.read;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a paragraph style means, going by its name. Word stores the English names of its own styles in every language,
 * and translates only their ids. Some other programs store the translated names.
 */
enum Role {
    PLAIN(
            "normal|table caption|standard|body text|table (text|contents)|(foot|end)note( text)?|annotation text|header|footer"),
    HEADING(
            "(heading|überschrift|titre|título|titolo|kop|rubrik|overskrift|otsikko|nagłówek|nadpis|заголовок|标题|見出し) ?[1-9]"),
    TITLE("title|titel|titre|título|titolo"),
    SUBTITLE("subtitle|untertitel|sous-titre|subtítulo|sottotitolo"),
    QUOTE("(intense )?quote|quotations|block (text|quotation)|blockquote|(intensives )?zitat"),
    QUOTE_SOURCE("quote source"),
    CODE("source code|code( block)?|html preformatted|preformatted text|macro( text)?"),
    CAPTION("(image )?caption|beschriftung|légende"),

    TABLE_HEADING("table heading"),
    CONTENTS("(toc|contents) [1-9]"),
    BOX_TITLE("box title"),
    TOGGLE_TITLE("toggle title"),
    CALLOUT("callout"),
    CITATION("citation"),
    SMALL_PRINT("small print"),
    BOXED("box|button|alert (primary|secondary|info|success|warning|danger|light|dark)"),
    RULE("horizontal (line|rule)"),
    SPACER("spacer");

    private final Pattern names;

    Role(String names) {
        this.names = Pattern.compile(names);
    }

    /** @param name the name of a style in lower case */
    static Optional<Role> named(String name) {
        return Stream.of(values())
                .filter(role -> role.names.matcher(name).matches())
                .findFirst();
    }
}
