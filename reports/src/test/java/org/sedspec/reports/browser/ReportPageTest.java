package org.sedspec.reports.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.Keys;
import org.sedspec.features.Level;
import org.sedspec.reports.ComparisonReport;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.Samples;
import org.sedspec.reports.results.Run;

@ExtendWith(Browser.Resolver.class)
@ResourceLock(Browser.LOCK)
@Tag("slow")
class ReportPageTest {
    private static final Run MIXED = Samples.mixed("my sed").run();
    private static final Run OTHER = new Samples("other sed")
            .pass("print.writes/once")
            .pass("next.at-end/odd")
            .fail("hold.starts-empty/swap", Level.CUSTOMARY)
            .observe("input.no-newline/last-line", "a newline is added")
            .run();

    @TempDir
    Path out;

    private Path page(Run... runs) {
        if (runs.length == 1) {
            RunReport.write(runs[0], OutputDirectory.open(out));
        } else {
            ComparisonReport.write(List.of(runs), OutputDirectory.open(out));
        }
        return out.resolve("index.html");
    }

    @Test
    void theVerdictComesFirstAndAFailureIsOpen(Browser browser) {
        browser.open(page(MIXED), "");
        assertThat(browser.find("h1").getText()).contains("FAIL", "my sed");
        assertThat(browser.find(".facts").getText()).contains("posix-2017", "1.2", "sedspec 0.1.0", "Linux amd64");
        assertThat(browser.shown("details[open]")).containsExactly("next.at-end");
        assertThat(browser.find("[id='next.at-end']").getText())
                .contains("sed N ¶2", "script\nN", "two«TAB»", "three«NO-EOL»", Samples.REPRODUCE);
        assertThat(browser.script("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void searchAndFiltersWorkByKeyboard(Browser browser) {
        browser.open(page(MIXED), "");
        browser.type(Keys.TAB, Keys.TAB, "/", "rule STARTS");
        assertThat(browser.shown(".clause")).containsExactly("hold.starts-empty");
        browser.type("x");
        assertThat(browser.find(".no-match").isDisplayed()).isTrue();
        browser.type(Keys.ESCAPE, Keys.TAB, Keys.ARROW_RIGHT);
        assertThat(browser.shown(".clause")).containsExactly("next.at-end", "hold.starts-empty");
        browser.type(Keys.TAB, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.TAB, Keys.ENTER);
        assertThat(browser.shown(".clause[open]")).containsExactly("hold.starts-empty");
        assertThat(browser.script("return location.search")).isEqualTo("?verdict=fail&level=customary");
    }

    @Test
    void aLinkOpensItsClauseWhateverTheFilter(Browser browser) {
        browser.open(page(MIXED), "?verdict=fail#locale.utf8/dot");
        assertThat(browser.find("[id='locale.utf8/dot']").getText()).contains("skipped: no UTF-8 locale");
    }

    @Test
    void theCopyButtonGivesTheExactLine(Browser browser) {
        browser.open(page(MIXED), "");
        browser.click("details[open] .copy");
        browser.await("document.querySelector('details[open] .copy').textContent === 'Copied'");
        Keys modifier = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
        browser.find("[name=q]").sendKeys(Keys.chord(modifier, "v"));
        assertThat(browser.find("[name=q]").getDomProperty("value")).isEqualTo(Samples.REPRODUCE);
    }

    @Test
    void theThemeFollowsTheSystemUntilItIsSwitched(Browser browser) {
        browser.open(page(MIXED), "");
        String light = browser.find("body").getCssValue("background-color");
        browser.screen(1200, "dark");
        assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(light);
        browser.click(".theme");
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo(light);
    }

    @Test
    void theComparisonCanShowOnlyDifferences(Browser browser) {
        browser.open(page(MIXED, OTHER), "");
        assertThat(browser.shown("[data-item]")).hasSize(5);
        browser.click("[value=differences]");
        assertThat(browser.shown("[data-item]")).containsExactly("next.at-end", "input.no-newline/last-line");
        assertThat(browser.find(".points").getText()).contains("the newline stays missing", "a newline is added");
        assertThat(browser.find(".matrix").getText()).doesNotContain(Samples.REPRODUCE);
        browser.click("[id='next.at-end'] summary");
        assertThat(browser.find(".matrix").getText()).contains("my sed: case odd", Samples.REPRODUCE);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void hostileTextIsShownAsTextAndFitsAPhone(Browser browser) {
        browser.screen(360, "light");
        for (Run[] runs : new Run[][] {{Samples.hostile()}, {Samples.hostile(), MIXED}}) {
            browser.open(page(runs), "?runs=" + runs.length);
            assertThat(browser.script(
                            "return document.images.length + document.body.querySelectorAll('script').length"))
                    .isEqualTo(0L);
            assertThat(browser.find("main").getText()).contains("<img src=x onerror=", "«ESC»[2J");
            assertThat(browser.scrollsSideways()).isFalse();
            assertThat(browser.errors()).isEmpty();
        }
    }
}
