package org.blocksmith.decorator.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/** Finds the scanner of RSyntaxTextArea for the name of a language. */
final class Scanners {
    /** Each scanner, with the names that people write after a Markdown fence. */
    private static final String NAMES = """
            AssemblerX86 asm assembly nasm
            C c h objective-c objc
            CPlusPlus cpp c++ cc cxx hpp arduino
            CSS css scss
            CSharp csharp c# cs
            Clojure clojure clj
            Csv csv
            D d
            Dart dart
            Delphi delphi pascal
            Docker dockerfile docker
            Env env dotenv
            Fortran fortran
            Go go golang
            Groovy groovy gradle
            HTML html htm xhtml markup vue svelte
            Handlebars handlebars hbs mustache
            Ini ini toml cfg conf
            JSP jsp
            Java java
            JavaScript javascript js jsx mjs cjs node
            Jshintrc jsonc json5
            Json json
            Kotlin kotlin kt kts
            Latex latex tex
            Less less
            Lisp lisp scheme elisp
            Lua lua
            Makefile makefile make
            Markdown markdown md
            PHP php
            Perl perl pl
            PowerShell powershell ps1 pwsh
            PropertiesFile properties
            Proto protobuf proto
            Python python py python3
            Ruby ruby rb
            Rust rust rs
            SQL sql mysql postgresql plsql sqlite
            Scala scala
            Tcl tcl
            TypeScript typescript ts tsx
            UnixShell bash sh shell zsh console
            Vhdl vhdl
            VisualBasic vb vba vbnet visual-basic
            WindowsBatch batch bat cmd
            XML xml svg xsl xsd
            Yaml yaml yml
            """;

    private static final Map<String, String> BY_NAME = new HashMap<>();

    static {
        for (String line : NAMES.split("\n")) {
            String[] words = line.split(" ");
            for (int i = 1; i < words.length; i++) {
                BY_NAME.put(words[i], words[0]);
            }
        }
    }

    private Scanners() {}

    /** A new scanner, which only one thread at a time may use. */
    static Optional<TokenMaker> of(String language) {
        return Optional.ofNullable(BY_NAME.get(language)).map(Scanners::create);
    }

    private static TokenMaker create(String name) {
        try {
            return Class.forName("org.fife.ui.rsyntaxtextarea.modes." + name + "TokenMaker")
                    .asSubclass(TokenMaker.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The scanner for " + name + " is missing", e);
        }
    }
}
