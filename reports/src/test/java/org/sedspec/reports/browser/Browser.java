package org.sedspec.reports.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** One headless Chromium for all the tests. Where it is not installed, a test that asks for it is skipped. */
public final class Browser implements AutoCloseable {
    /** Test classes run side by side, so each that uses the browser must hold this. */
    public static final String LOCK = "browser";

    /** Held, since a logger that nobody holds forgets its level. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    /** Hands the browser to test methods, as a desktop in daylight with no stored choices. */
    public static final class Resolver implements ExecutionCondition, ParameterResolver {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            return onPath("chromium").isPresent() && onPath("chromedriver").isPresent()
                    ? ConditionEvaluationResult.enabled("there is a browser")
                    : ConditionEvaluationResult.disabled("no browser: chromium and chromedriver are not both on PATH");
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Browser.class;
        }

        @Override
        public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
            Browser browser = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(Browser.class, key -> new Browser(), Browser.class);
            browser.script("try { localStorage.clear(); } catch {}");
            browser.screen(1200, "light");
            browser.errors();
            return browser;
        }
    }

    private Browser() {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium").orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage")
                // Or it ignores a page's changes of address past 200 in ten seconds.
                .addArguments("--disable-ipc-flooding-protection");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        // With the driver named, Selenium never starts its manager, which would download one and report its use.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String name) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":"))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    /** @param rest a query or a fragment */
    public void open(Path page, String rest) {
        driver.get(page.toUri() + rest);
    }

    public void screen(int width, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Clicks in the middle of the window, clear of what sticks to its top. */
    public void click(String selector) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        find(selector).click();
    }

    /** Types wherever the focus is. */
    public void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Waits for a condition that an event will bring about; the driver gives up after half a minute. */
    public void await(String condition) {
        driver.executeAsyncScript("const done = arguments[0]; (function poll() { (" + condition
                + ") ? done() : setTimeout(poll, 20); })()");
    }

    /** The ids of the matching elements that can be seen. */
    public List<String> shown(String selector) {
        String ids = (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility())"
                        + ".map(each => each.id).join('\\n')",
                selector);
        return ids.lines().toList();
    }

    public Object script(String script) {
        return driver.executeScript(script);
    }

    /** The script gets the argument, and then the function to call with its result. */
    public Object asyncScript(String script, Object argument) {
        return driver.executeAsyncScript(script, argument);
    }

    public boolean scrollsSideways() {
        return (Boolean) script("const root = document.documentElement; return root.scrollWidth > root.clientWidth");
    }

    /** What the pages logged since the last call: script errors, and loads that failed or were refused. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
