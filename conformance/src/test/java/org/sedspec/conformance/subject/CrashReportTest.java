package org.sedspec.conformance.subject;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Notation;
import org.sedspec.reports.results.Ending;

/** Reports in the shapes that the runtimes give them. A ¶ stands for a newline, and a → for a tab. */
class CrashReportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            SANITIZER  | 1   | ====¶==71==ERROR: AddressSanitizer: heap-use-after-free on address 0x60 at pc 0x55
            SANITIZER  | 23  | sed: no¶¶====¶==71==ERROR: LeakSanitizer: detected memory leaks
            SANITIZER  | 77  | ==71==WARNING: MemorySanitizer: use-of-uninitialized-value¶    #0 0x4a in main
            SANITIZER  | 66  | ==================¶WARNING: ThreadSanitizer: data race (pid=71)
            SANITIZER  | 0   | src/parse.c:12:9: runtime error: signed integer overflow: 2147483647 + 1
            VALGRIND   | 1   | ==71== Invalid read of size 1¶==71==    at 0x10916A: main (sed.c:4)
            RUST       | 101 | thread 'main' panicked at 'bad command', src/main.rs:2:5¶note: run with `RUST_BACKTRACE=1`
            RUST       | 101 | ¶thread 'main' panicked at src/parse.rs:41:18:¶index out of bounds
            RUST       | 1   | ¶thread 'main' (7104) panicked at src/parse.rs:41:18:¶index out of bounds
            GO         | 2   | panic: runtime error: slice bounds out of range¶¶goroutine 1 [running]:¶main.parse(...)¶→/src/sed.go:9 +0x1d
            GO         | 2   | fatal error: all goroutines are asleep - deadlock!¶¶goroutine 1 [chan receive]:¶main.main()¶→/src/sed.go:5 +0x25
            PYTHON     | 1   | sed: hm¶Traceback (most recent call last):¶  File "sed.py", line 3, in <module>¶    go()¶IndexError: no
            PYTHON     | 1   | Traceback (most recent call last):¶  File «ESC»[35m"sed.py"«ESC»[0m, line «ESC»[35m3«ESC»[0m, in go¶KeyError: 1
            JAVASCRIPT | 1   | TypeError: x is not a function¶    at parse (/src/sed.js:3:9)¶    at node:internal/main:28:49
            JAVASCRIPT | 1   | error: Uncaught (in promise) Error: no¶    at file:///src/sed.ts:3:9
            JAVASCRIPT | 1   | /src/sed.js:1¶throw "no"¶^¶no¶(Use `node --trace-uncaught ...`)¶¶Node.js v20.1.0
            JAVA       | 1   | Exception in thread "main" java.lang.IllegalStateException: no¶→at Sed.main(Sed.java:3)
            JAVA       | 1   | Exception in thread "main" java.lang.OutOfMemoryError: Java heap space
            JAVA       | 1   | kotlin.NotImplementedError: no¶→at SedKt.main(Sed.kt:3)
            DOT_NET    | 255 | Unhandled exception. System.FormatException: no¶   at Sed.Main(String[] args)
            RUBY       | 1   | sed.rb:3:in `parse': undefined method `x' for nil (NoMethodError)¶→from sed.rb:9:in `<main>'
            PHP        | 255 | PHP Fatal error:  Uncaught Exception: no in /src/sed.php:3¶Stack trace:¶#0 {main}
            LUA        | 1   | lua: sed.lua:3: attempt to index a nil value¶stack traceback:¶→sed.lua:3: in main chunk
            HASKELL    | 1   | sed: no¶CallStack (from HasCallStack):¶  error, called at Sed.hs:3:8 in main:Main
            OCAML      | 2   | Fatal error: exception Failure("no")
            WRAPPER    | 1   | Segmentation fault (core dumped)
            WRAPPER    | 1   | ./run: line 2:  7104 Aborted                 ./sed "$@"
            """)
    void aReportIsACrash(CrashReport expected, int status, String stderr) {
        assertThat(CrashReport.in(status, bytes(stderr))).contains(expected);
        assertThat(Reply.of(status, Bytes.EMPTY, bytes(stderr), Bytes.EMPTY).ending())
                .isEqualTo(new Ending(Ending.Kind.CRASHED, status));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            101 | sed: unknown command
            2   | panic: unterminated address regex
            4   | sed: don't panic: thread 'main' panicked at nothing
            2   | fatal error: unmatched {¶goroutine is no label
            1   | Traceback (most recent call last): none, but the script is bad
            1   | SyntaxError: unterminated s command¶  File "script.sed", line 3
            1   | Error: unknown command¶    at ./scripts/one.sed:1:3
            1   | error: unknown command¶→at line(3)
            1   | script.sed:1:3: runtime error: no previous regular expression
            1   | sed: ERROR: AddressSanitizer is no address
            1   | Error: bad flag¶¶Stack backtrace:¶   0: sed::main¶             at ./src/main.rs:10:5
            1   | sed: java.util.regex.PatternSyntaxException: Unclosed group near index 1¶(¶ ^
            255 | psed: unknown command at /usr/bin/psed line 12.
            1   | sed: Segmentation fault: No such file or directory
            1   | Aborted
            0   | Traceback (most recent call last):¶  File "sed.py", line 3, in <module>¶ValueError: logged
            """)
    void anOrderlyMessageIsNone(int status, String stderr) {
        assertThat(CrashReport.in(status, bytes(stderr))).isEmpty();
    }

    @Test
    void aReportIsFoundAfterMuchElse() {
        assertThat(CrashReport.in(1, bytes("«200000*warning¶»Fatal error: exception Not_found")))
                .contains(CrashReport.OCAML);
    }

    @Test
    void processIdsAreTakenOut() {
        assertThat(CrashReport.withoutProcessIds(bytes("run: line 2:  7104 Aborted¶==71==ERROR¶sed: line 3: 5 is odd")))
                .isEqualTo(bytes("run: line 2: PID Aborted¶==PID==ERROR¶sed: line 3: 5 is odd"));
    }

    private static Bytes bytes(String text) {
        return Notation.readLines(text.replace('¶', '\n').replace('→', '\t'));
    }
}
