package org.blocksmith.decorator.syntax;

import java.util.Locale;
import java.util.Optional;
import org.blocksmith.tools.Ink;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** The kinds of token that have a colour. {@code syntax.css} has the same colours for exports. */
enum TokenKind {
    KEYWORD(new Ink(0xa62683, 0xe79ad4)),
    TYPE(new Ink(0x0b7285, 0x6cd3e0)),
    STRING(new Ink(0x2a7433, 0x9bd48a)),
    NUMBER(new Ink(0xa9500b, 0xf2b477)),
    COMMENT(new Ink(0x687080, 0x939bab)),
    FUNCTION(new Ink(0x1c5cc4, 0x8ab8ff)),
    ANNOTATION(new Ink(0x85630a, 0xe3cd7a)),
    VARIABLE(new Ink(0xb3342b, 0xff9f96));

    private final Ink ink;
    private final String cssClass = "token-" + name().toLowerCase(Locale.ROOT);

    TokenKind(Ink ink) {
        this.ink = ink;
    }

    Ink ink() {
        return ink;
    }

    String cssClass() {
        return cssClass;
    }

    /** The kind for one of the scanners' types. A string that is not closed yet is a string all the same. */
    static Optional<TokenKind> of(int type) {
        return switch (type) {
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.MARKUP_TAG_NAME ->
                Optional.of(KEYWORD);
            case TokenTypes.DATA_TYPE, TokenTypes.MARKUP_TAG_ATTRIBUTE -> Optional.of(TYPE);
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
                    TokenTypes.MARKUP_CDATA,
                    TokenTypes.ERROR_STRING_DOUBLE,
                    TokenTypes.ERROR_CHAR -> Optional.of(STRING);
            case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.MARKUP_ENTITY_REFERENCE -> Optional.of(NUMBER);
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> Optional.of(COMMENT);
            case TokenTypes.FUNCTION -> Optional.of(FUNCTION);
            case TokenTypes.ANNOTATION,
                    TokenTypes.PREPROCESSOR,
                    TokenTypes.MARKUP_DTD,
                    TokenTypes.MARKUP_PROCESSING_INSTRUCTION -> Optional.of(ANNOTATION);
            case TokenTypes.VARIABLE -> Optional.of(VARIABLE);
            default -> Optional.empty();
        };
    }
}
