package org.sedspec.conformance.catalog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.conformance.JavaSed;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reference.Refsed;

/** Seds with one fault each, of a kind that real seds have had: the reference, with its script misread. */
enum SampleFault implements JavaSed {
    /** The ampersand is handed on as $0, so the letters after it become part of a name that stands for nothing. */
    TEMPLATE_SHOWS_THROUGH("replacement.reference-ends/a-plural") {
        @Override
        String misread(String script) {
            return script.startsWith("s/") ? script.replaceAll("(?<!\\\\)&\\w+", "") : script;
        }
    },
    /** The first semicolon is found by counting characters, and the script is cut there by counting bytes. */
    CUT_AT_THE_WRONG_OFFSET("script.after-multibyte/two-substitutions") {
        @Override
        String misread(String script) {
            int at = Bytes.fromLatin1(script).asUtf8().indexOf(';');
            return script.matches("s/[^/;]*/[^/;]*/;.*")
                    ? script.substring(0, at) + "\n" + script.substring(at + 1)
                    : script;
        }
    },
    /** Two left brackets in a list are taken to open a class, which then uses up the right bracket. */
    BRACKET_SCAN_LOSES_ITS_STATE("bracket.scan/two-left-brackets") {
        @Override
        String misread(String script) {
            return script.replaceAll("(\\[[^]]*\\[\\[[^].:=]*)]", "$1");
        }
    },
    /** A group that ends a replacement leaves a terminator in the pattern space, which is never printed. */
    GROUP_LEAVES_A_TERMINATOR("cycle.edit-is-complete/an-anchor-after-a-group-that-matched-nothing") {
        @Override
        String misread(String script) {
            return script.replaceAll("(s/[^/]*/[^/]*\\\\1)/", "$1" + TERMINATOR + "/");
        }
    },
    MAPPING_RUNS_BOTH_WAYS("transliterate.only-the-listed/those-of-the-second-string") {
        @Override
        String misread(String script) {
            Matcher y = Pattern.compile("y/(\\w+)/(\\w+)/").matcher(script);
            boolean disjoint = y.matches() && !y.group(1).matches(".*[" + y.group(2) + "].*");
            return disjoint ? y.replaceFirst("y/$1$2/$2$1/") : script;
        }
    },
    /** The search does not move on from the end of the line, so it counts that place again and again. */
    THE_END_IS_COUNTED_AGAIN("substitute.nth-of-any-regex/the-end-has-no-second-match") {
        @Override
        String misread(String script) {
            return script.replaceAll("(s/\\$/\\w*/)\\d+", "$1");
        }
    },
    BLOCK_FORGETS_THE_LAST_REGEX("block.keeps-last-regex/from-the-address-of-the-block") {
        @Override
        String misread(String script) {
            return script.replace("{\n", "{\ns/" + TERMINATOR + "//\n");
        }
    },
    /** A range looks at each line before the command ahead of it can delete that line. */
    RANGE_SEES_DELETED_LINES("range.opens-only-when-reached/the-match-is-hidden-by-delete") {
        @Override
        String misread(String script) {
            return script.replaceAll("^(/\\w+/d)\n(/\\w+/,/\\w+/)(p)$", "$2{\n$1\n$3\n}\n$1");
        }
    },
    TEXT_HAS_A_FIXED_BUFFER("size.argument/appended-text-of-4-400-bytes-on-many-lines") {
        @Override
        String misread(String script) {
            return script.startsWith("a\\\n") && script.length() > 4096 ? script.substring(0, 4096) : script;
        }
    };

    private static final String TERMINATOR = "\u0002";

    /** The scenario that holds the smallest input which shows the fault. */
    final String sample;

    SampleFault(String sample) {
        this.sample = sample;
    }

    /** The script that this sed runs in place of the given one. Each character is a byte. */
    abstract String misread(String script);

    @Override
    public int run(Invocation call) throws IOException {
        List<byte[]> arguments = call.arguments().stream()
                .map(word -> Bytes.fromLatin1(misread(Bytes.of(word).latin1())).toArray())
                .toList();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = Refsed.withArgumentBytes(arguments)
                .environment(call.environment())
                .directory(call.directory())
                .run(call.input(), output, call.errors());
        String shown = Bytes.of(output.toByteArray()).latin1().replace(TERMINATOR, "");
        call.output().write(Bytes.fromLatin1(shown).toArray());
        return status;
    }
}
