package org.sedspec.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.playground.PlayPage.CATALOG;
import static org.sedspec.playground.PlayPage.ENDED;
import static org.sedspec.playground.PlayPage.PAGE;
import static org.sedspec.playground.PlayPage.SITE;
import static org.sedspec.playground.PlayPage.encoded;
import static org.sedspec.playground.PlayPage.marks;
import static org.sedspec.playground.PlayPage.open;
import static org.sedspec.playground.PlayPage.status;
import static org.sedspec.playground.PlayPage.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Scenario;
import org.sedspec.reports.browser.Browser;
import org.sedspec.reports.play.PlaygroundLink;
import org.sedspec.reports.spec.PublishedRuns;
import org.sedspec.reports.spec.Site;
import org.sedspec.reports.spec.Tracer;

/** play.html in Chromium, opened from the disk. */
@ExtendWith(Browser.Resolver.class)
@ResourceLock(Browser.LOCK)
@Tag("slow")
class PlayPageIT {
    private static final int LINKS_AT_ONCE = 100;

    /** Follows each address in turn, as a link within the page does, and gives the status and the output of each. */
    private static final String FOLLOW = """
            const [addresses, done] = arguments, output = document.getElementById("output"), answers = [];
            const next = () => {
              if (answers.length === addresses.length) return done(answers);
              history.replaceState(null, "", addresses[answers.length]);
              dispatchEvent(new Event("hashchange"));
              new MutationObserver((changes, observer) => {
                observer.disconnect();
                answers.push(encodeURIComponent(output.dataset.status + " " + output.textContent));
                next();
              }).observe(output, { attributeFilter: ["data-status"] });
            };
            next();
            """;

    @Test
    void everyTryItLinkGivesTheAnswerOfTheJvm(Browser browser) {
        List<Scenario> linked = CATALOG.scenarios().stream()
                .filter(scenario -> PlaygroundLink.link(scenario).isPresent())
                .toList();
        assertThat(linked.size()).isGreaterThan(CATALOG.scenarios().size() / 2);
        open(browser, "script=p");
        List<String> differences = new ArrayList<>();
        try (Workspace workspace = Workspace.open(Duration.ofMinutes(1))) {
            for (int from = 0; from < linked.size(); from += LINKS_AT_ONCE) {
                List<Scenario> some = linked.subList(from, Math.min(from + LINKS_AT_ONCE, linked.size()));
                List<?> answers = (List<?>) browser.asyncScript(
                        FOLLOW,
                        some.stream()
                                .map(scenario -> PlaygroundLink.link(scenario).orElseThrow())
                                .toList());
                for (int at = 0; at < some.size(); at++) {
                    String answer = URLDecoder.decode((String) answers.get(at), UTF_8);
                    if (!answer.equals(onTheJvm(some.get(at), workspace))) {
                        differences.add(some.get(at).id() + ": " + answer);
                    }
                }
            }
        }
        assertThat(differences).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }

    private static String onTheJvm(Scenario scenario, Workspace workspace) {
        LocalExecutor executor =
                new LocalExecutor(Reference.subject(Collections.min(scenario.profiles())), workspace, Host.current());
        Reply reply = executor.run(scenario.trial()).reply();
        return reply.ending().number() + " " + reply.stdout().asUtf8();
    }

    @Test
    void aScenarioOnTheSiteLeadsThereAndAStepLeadsBackToItsClause(Browser browser) {
        String chapter = new Site(CATALOG, List.of(), PublishedRuns.NONE, Tracer.NONE, "test")
                .link(CATALOG.clause("append-next.end-of-input").orElseThrow());
        browser.open(SITE.resolve(chapter.split("#")[0]), "");
        browser.click("[id='append-next.end-of-input/an-odd-last-line-is-lost'] .try");
        browser.await("document.getElementById('output') && " + ENDED);
        assertThat(text(browser, "output")).isEqualTo("a\nb\n");

        browser.click("#next");
        assertThat(List.of(text(browser, "command"), text(browser, "pattern-space")))
                .containsExactly("N", "a↵\nb");
        assertThat(browser.find("#marks .current").getDomProperty("textContent"))
                .isEqualTo("N");
        browser.click("#events li:last-child a");
        browser.await("document.querySelector('article:target')");
        assertThat(browser.find("article:target").getDomAttribute("id")).startsWith("append-next.");
    }

    @Test
    void typingRunsTheScriptAndKeepsTheAddressAndAllWorksByKeyboard(Browser browser) {
        open(browser, "script=&input=cat%0A");
        browser.script("document.getElementById('script').focus()");
        browser.type("h;s/c/b+/");
        browser.await(ENDED);
        assertThat(text(browser, "output")).isEqualTo("b+at\n");
        assertThat(browser.script("return location.hash")).isEqualTo("#script=h%3Bs%2Fc%2Fb%2B%2F&input=cat%0A");

        // The input, the files, the output and Back come before the slider.
        browser.type(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT);
        assertThat(text(browser, "hold-space")).isEqualTo("cat");
        browser.type(Keys.TAB, Keys.ENTER);
        assertThat(text(browser, "pattern-space")).isEqualTo("b+at");
        browser.screen(360, "dark");
        assertThat(browser.scrollsSideways()).isFalse();
    }

    @Test
    void gnuAndMacosStandSideBySideWithTheDifferenceMarked(Browser browser) {
        open(browser, "dialect=gnu,macos&script=" + encoded("s/a\\+/X/") + "&input=" + encoded("b\ncaab\n"));

        assertThat(List.of(text(browser, "output"), text(browser, "other-output")))
                .containsExactly("b\ncXb\n", "b\ncaab\n");
        assertThat(List.of(marks(browser, "output"), marks(browser, "other-output")))
                .containsExactly("X", "aa");
        assertThat(text(browser, "verdict")).isEqualTo("They differ in output.");
        assertThat(browser.find("#other-output").getRect().getY())
                .isEqualTo(browser.find("#output").getRect().getY());
        browser.screen(360, "dark");
        assertThat(browser.scrollsSideways()).isFalse();

        open(browser, "dialect=gnu,macos&script=s/a/X/&input=a%0A");
        assertThat(text(browser, "verdict")).contains("the same");
        assertThat(marks(browser, "output")).isEmpty();

        open(browser, "dialect=gnu,macos&options=-i%20-e&script=s/a/X/&operands=f&file.f=a%0A");
        assertThat(text(browser, "verdict")).isEqualTo("They differ in files written.");
        assertThat(text(browser, "other-written")).contains("The file f-e");

        open(browser, "dialect=gnu,macos&script=" + encoded("{p}") + "&input=a%0A");
        assertThat(text(browser, "findings")).startsWith("1:").contains("Error on macOS");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theMarksOfADifferenceLoseNoTextAndLeaveWhatIsShared(Browser browser) {
        open(browser, "script=p");

        assertThat(browser.script("""
                const pairs = [["a\\nb\\nc\\nd\\n", "b\\nC\\nd\\ne\\n"], ["😀", "😁"], ["a", "a\\n"], ["", "a"]];
                return pairs.map((pair) => playDiff.compare(...pair).map((side) => side.join("|")).join(" / "));
                """))
                .isEqualTo(
                        List.of("|a\n|b\n|c|\nd\n|| / ||b\n|C|\nd\n|e\n|", "|😀| / |😁|", "a|| / a|\n|", "|| / |a|"));
    }

    @Test
    void whileARunIsUnderWayThePageSaysSoAndDropsTheOldResult(Browser browser) {
        open(browser, "script=" + encoded("s/a\\+/old/") + "&input=a");
        browser.script("location.hash = 'script=:a%0Aba&input=a'");
        browser.await("!(" + ENDED + ") && document.getElementById('stepper').hidden");

        assertThat(browser.script(
                        "return ['status', 'output', 'findings'].map((id) => document.getElementById(id).textContent)"))
                .isEqualTo(List.of("Running…", "", ""));
    }

    @Test
    void aLinkKeepsTheStep(Browser browser) {
        open(browser, "dialect=gnu,macos&side=macos&script=" + encoded("s/a\\+/X/;h") + "&input=aa%0A");
        browser.click("#next");
        browser.click("#next");
        String link = browser.find("#share").getDomAttribute("data-text");
        browser.await("location.hash.endsWith('step=3')");

        open(browser, link.substring(link.indexOf('#') + 1));
        assertThat(List.of(text(browser, "command"), text(browser, "hold-space")))
                .containsExactly("h", "aa");
        open(browser, "script=p&input=a&step=99");
        assertThat(text(browser, "step-count")).matches("(\\d) of \\1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":a\nba",
                ":a\np\nba",
                ":a\nw out\nba",
                ":a\ns/.*/&&/\nba",
                "s/.*/&&&&b&&&&&/\ns/^\\(a*\\)*\\(a*\\)*\\(a*\\)*b\\1\\2\\3$/x/"
            })
    void whatWouldNotEndIsStoppedAndThePageStaysAlive(String script, Browser browser) {
        open(browser, "script=" + encoded(script) + "&input=" + "a".repeat(200));
        assertThat(status(browser)).isIn("stopped", "4");
        browser.script("delete document.getElementById('output').dataset.status; location.hash = 'script=p&input=a'");
        browser.await(ENDED);
        assertThat(text(browser, "output")).isEqualTo("a\na");
    }

    @Test
    void whatTheAddressHoldsStaysTextAndNoCommandRuns(Browser browser) {
        String markup = "<img src=x onerror=document.title=1><b id=made>";
        open(
                browser,
                "__proto__=x&dialect=x&script=" + encoded("w " + markup) + "&input=" + encoded(markup) + "&file."
                        + encoded(markup) + "=x");
        assertThat(text(browser, "output")).isEqualTo(markup);
        assertThat(browser.script("return document.querySelectorAll('img, #made').length"))
                .isEqualTo(0L);

        for (String script : List.of("e echo ran", "s/a/echo ran/e")) {
            open(browser, "dialect=gnu&input=a&script=" + encoded(script));
            assertThat(text(browser, "output")).isEmpty();
            assertThat(status(browser)).isEqualTo("1");
        }
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void itIsUnderHalfAMegabyteGzipped() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
            Files.copy(PAGE, zip);
        }
        assertThat(packed.size()).isLessThan(500_000);
    }
}
