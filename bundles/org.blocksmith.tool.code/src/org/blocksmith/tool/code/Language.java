package org.blocksmith.tool.code;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A language that the picker offers.
 *
 * @param id what is stored, as it is written after a Markdown fence
 * @param aliases other names that people type for it
 */
record Language(String id, String title, List<String> aliases) {

    private static final String TABLE = """
            Assembly: asm assembly nasm
            Bash: bash sh shell zsh console
            Batch: batch bat cmd
            C: c
            C#: csharp c# cs
            C++: cpp c++
            Clojure: clojure clj
            CSS: css
            CSV: csv
            Dart: dart
            Diff: diff patch
            Dockerfile: dockerfile docker
            Fortran: fortran
            Go: go golang
            GraphQL: graphql
            Groovy: groovy gradle
            Haskell: haskell
            HTML: html
            INI: ini
            Java: java
            JavaScript: javascript js jsx
            JSON: json jsonc
            Kotlin: kotlin kt
            LaTeX: latex tex
            Less: less
            Lisp: lisp
            Lua: lua
            Makefile: makefile make
            Markdown: markdown md
            Mermaid: mermaid
            Pascal: pascal delphi
            Perl: perl
            PHP: php
            PowerShell: powershell ps1
            Properties: properties
            Protocol Buffers: protobuf proto
            Python: python py
            R: r
            Ruby: ruby rb
            Rust: rust rs
            Scala: scala
            SCSS: scss
            SQL: sql
            Swift: swift
            TOML: toml
            TypeScript: typescript ts tsx
            Visual Basic: vb vba
            XML: xml svg
            YAML: yaml yml
            """;

    static final List<Language> ALL = TABLE.lines()
            .map(line -> line.split(": "))
            .map(parts -> new Language(parts[1].split(" ")[0], parts[0], List.of(parts[1].split(" "))))
            .toList();

    static Optional<Language> named(String name) {
        return ALL.stream()
                .filter(language -> language.aliases.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }
}
