package org.sedspec.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lints a small made-up repository, so that the launcher's class-data archive holds what a real one needs. */
public final class LintArchiveRun {
    private static final String SCRIPT = """
            #!/bin/sh
            SED=${SED:-sed}
            edit() { for f in "$@"; do $SED -i -e "s/[ \\t]\\+/${f%.*}/;N" "$f" || sed -i '' 1d "$f"; done; }
            if [ "$(uname)" = Darwin ] && true; then sed -E '/(a|b){2}/{p}'; else sed -r 's/\\s*(.)?/\\U\\1/gI'; fi
            case $OSTYPE in linux*) sed -n '0,/^[[:alpha:]]*$/!{h;G;y/a/b/;$q;}' ;; esac
            find . -exec sed -e ':a;N;$!ba' -e '2a text' {} + | sed 's|\\(a*\\)\\1.|&\\n|2;/x/,/y/d;$='
            while read -r line; do echo `sed -n -e 's/^ *//p' -e '1i\\' -e text`; done <<END
            $(sed 's/\\<[^a-z]\\{1,\\}\\|b/\\x41/')
            END
            """;

    private static final String WORKFLOW = """
            on: [push]
            jobs:
              build:
                runs-on: ${{ matrix.os }}
                strategy: { matrix: { os: [ubuntu-latest, "macos-latest"] } }
                steps:
                  - if: runner.os == 'macOS' # A comment
                    run: |
                      sed -i 1d file
            """;

    private LintArchiveRun() {}

    /** The argument is an empty folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Files.writeString(folder.resolve(".gitignore"), "*.o\n");
        Files.writeString(folder.resolve("edit.sh"), SCRIPT);
        Files.writeString(Files.createDirectory(folder.resolve("workflows")).resolve("build.yml"), WORKFLOW);
        Files.writeString(folder.resolve("Makefile"), "A = $(shell sed 1q)\na:\n\t@sed 's/$$/$(A)/' \\\n\t$<\n");
        Files.writeString(folder.resolve("Dockerfile"), "FROM alpine\nRUN sed -z 's/a/b/' file\n");
        Files.writeString(folder.resolve("package.json"), "{\"scripts\": {\"a\": \"sed p\"}}\n");
        Sedspec.main(new String[] {"lint", folder.toString()});
    }
}
