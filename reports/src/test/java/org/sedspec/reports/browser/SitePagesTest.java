package org.sedspec.reports.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.reports.SampleSite.CLAUSE;
import static org.sedspec.reports.SampleSite.ODD_LINE;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.Keys;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.SampleSite;
import org.sedspec.reports.SpecificationSite;

@ExtendWith(Browser.Resolver.class)
@ResourceLock(Browser.LOCK)
@Tag("slow")
class SitePagesTest {
    private static final String CHAPTER = "1-commands.html";

    @TempDir
    static Path site;

    @BeforeAll
    static void build() {
        SpecificationSite.write(SampleSite.site(), OutputDirectory.open(site));
    }

    @Test
    void aClauseHasItsSessionsItsTraceAndTheRealSeds(Browser browser) {
        browser.open(site.resolve(CHAPTER), "");
        assertThat(browser.find("article").getText())
                .contains("ends the run & prints <nothing>", "required in POSIX", "| sed N\none\ntwo\n")
                .doesNotContain("cycle 1");
        assertThat(browser.find(".sed:has(.fail)").getText()).isEqualTo("bad");
        assertThat(browser.find(".answers").getText()).isEqualTo("refused: good\nthe newline stays missing: bad");
        browser.click(".trace summary");
        assertThat(browser.find(".trace").getText()).contains("cycle 1 <b> under posix-2017«ESC» «LF» [input");
        browser.await("document.querySelector('.trace a')");
        browser.click(".trace a");
        assertThat(browser.shown("article:target")).containsExactly("input.no-newline");
    }

    @Test
    void theProfileSwitchNarrowsThePageAndIsKept(Browser browser) {
        browser.open(site.resolve("index.html"), "");
        browser.click(".profile [value=psed]");
        browser.open(site.resolve(CHAPTER), "");
        assertThat(browser.shown("article, .example")).containsExactly(CLAUSE, ODD_LINE);
        assertThat(browser.find(".tags").getText()).contains("customary").doesNotContain("required");
    }

    @Test
    void aLinkToAClauseOfAnotherProfileStillShowsIt(Browser browser) {
        browser.open(site.resolve(CHAPTER), "?profile=psed#input.no-newline");
        assertThat(browser.shown("article")).contains("input.no-newline");
    }

    @Test
    void aLinkToAClauseOnTheWrongPageLeadsToTheRightOne(Browser browser) {
        browser.open(site.resolve("index.html"), "#" + CLAUSE);
        browser.await("document.querySelector('article:target')");
        assertThat(browser.shown("article:target")).containsExactly(CLAUSE);
    }

    @Test
    void searchLeadsToAClauseByKeyboard(Browser browser) {
        browser.open(site.resolve(CHAPTER), "");
        browser.type("/", "no such words");
        assertThat(browser.find(".hits").getText()).isEqualTo("No clause of this profile matches.");
        browser.find("[type=search]").clear();
        browser.find("[type=search]").sendKeys("first WRITE");
        browser.type(Keys.ARROW_DOWN, Keys.ENTER);
        assertThat(browser.find(":target").getText()).contains("With -a", "this is only a sample");
    }

    @Test
    void aSourceLeadsToTheTraceabilityTableAndBack(Browser browser) {
        browser.open(site.resolve(CHAPTER), "");
        browser.click(".notes dd a");
        assertThat(browser.find("main").getText()).contains("1 of its 2 paragraphs", "Asks nothing.");
        browser.click(":target a");
        assertThat(browser.shown("article:target")).containsExactly(CLAUSE);
    }

    @Test
    void everyPageFitsAPhoneAndLogsNoError(Browser browser) {
        browser.screen(360, "dark");
        String[] pages = site.toFile().list((directory, name) -> name.endsWith(".html"));
        assertThat(pages).hasSize(6);
        for (String page : pages) {
            browser.open(site.resolve(page), "");
            assertThat(browser.scrollsSideways()).as(page).isFalse();
            assertThat(browser.errors()).as(page).isEmpty();
        }
    }
}
