package org.sedspec.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.playground.PlayPage.ENDED;
import static org.sedspec.playground.PlayPage.encoded;
import static org.sedspec.playground.PlayPage.open;
import static org.sedspec.playground.PlayPage.status;
import static org.sedspec.playground.PlayPage.text;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.sedspec.reports.browser.Browser;

/** What play.html finds in a script or a pasted command line, in Chromium. */
@ExtendWith(Browser.Resolver.class)
@ResourceLock(Browser.LOCK)
@Tag("slow")
class PlayLintIT {
    @Test
    void errorsAndFindingsAreMarkedAtTheirPlace(Browser browser) {
        open(browser, "dialect=gnu&script=" + encoded("p\ns/😀\\s/_/") + "&input=a");
        assertThat(browser.find("#marks .finding").getDomProperty("textContent"))
                .isEqualTo("\\s");
        assertThat(text(browser, "findings")).contains("2:4", "[[:space:]]");

        open(browser, "lint=off&script=p;k");
        assertThat(browser.find("#marks .error").getDomProperty("textContent")).isEqualTo("k");
        assertThat(status(browser)).isEqualTo("1");
    }

    @Test
    void aRewriteIsCopiedWithItsTabs(Browser browser) {
        open(browser, "dialect=gnu&script=" + encoded("p\ns/\\t/\\t\\t/") + "&input=a%09");
        browser.script("navigator.clipboard.writeText = async (text) => { window.copied = text; }");

        browser.click("#findings .copy");
        assertThat(browser.script("return copied")).isEqualTo("s/\t/\\t\\t/");
        browser.click("#rewrite .copy");
        assertThat(browser.script("return copied")).isEqualTo("p\ns/\t/\t\t/");

        browser.click("#use-rewrite");
        browser.await(ENDED);
        assertThat(text(browser, "findings")).isEmpty();
        assertThat(text(browser, "output")).isEqualTo("a\t\na\t\t");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            sed -i 's/a/b/' f                              => -i | s/a/b/ | f
            $ sudo sed -i '' -E "s/a|\\"/b/" 'my file'     => -i '' -E | s/a|"/b/ | 'my file'
            sed -ne p -e 's/a/b/p' 2>/dev/null | sort      => `-ne | p⏎s/a/b/p | `
            echo a | LC_ALL=C gsed --expression=s/a/b/     => `--expression | s/a/b/ | `
            /usr/bin/sed -i.bak \\⏎ s/a/b/ f -n             => -i.bak | s/a/b/ | f -n
            a sed p                                        => ` | a sed p | `
            """)
    void aWholeCommandLineThatIsPastedIsSplit(String line, String fields, Browser browser) {
        open(browser, "dialect=gnu&script=&input=a%0A");
        Object shown = browser.asyncScript("""
                const [line, done] = arguments, fields = document.getElementById("given").elements;
                fields.script.value = line;
                fields.script.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
                done([fields.options, fields.script, fields.operands].map((field) => field.value).join(" | "));
                """, line.replace('⏎', '\n'));

        assertThat(shown).isEqualTo(fields.replace('⏎', '\n'));
    }

    @Test
    void aWholeCommandLineRunsFromALinkAndAsItIsTyped(Browser browser) {
        open(browser, "dialect=gnu&script=" + encoded("sed -i 's/a/b/' f") + "&input=cat%0A");
        assertThat(text(browser, "written")).isEqualTo("The file fcbt\n");

        open(browser, "script=&input=cat%0A");
        browser.script("document.getElementById('script').focus()");
        browser.type("sed -n 's/a/b/p'");
        browser.await(ENDED);
        assertThat(text(browser, "output")).isEqualTo("cbt\n");
        browser.type(Keys.TAB);
        assertThat(browser.find("#script").getDomProperty("value")).isEqualTo("s/a/b/p");
    }

    @Test
    void theSedsThatAScriptMustRunOnCanJudgeIt(Browser browser) {
        open(browser, "dialect=gnu&lint=gnu,macos,busybox&options=-n&script=" + encoded("p\ns/\\:a\\+/X/p"));

        assertThat(browser.find("#marks .finding").getDomProperty("textContent"))
                .isEqualTo("\\+");
        assertThat(text(browser, "findings"))
                .startsWith("2:6")
                .contains("macOS takes it for a plain character")
                .doesNotContain("2:3");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void pastFiftyFindingsThePageSaysHowManyMoreThereAre(Browser browser) {
        open(browser, "dialect=gnu&script=" + encoded("z\n".repeat(53)));

        assertThat(text(browser, "findings")).contains("3 more are not shown");
    }
}
