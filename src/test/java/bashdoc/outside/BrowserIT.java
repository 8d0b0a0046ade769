package bashdoc.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Uses the site in headless Chromium, from file://. */
class BrowserIT {
  @TempDir static Path site;
  private static ChromeDriver browser;

  private static String located(String program) {
    return Programs.run(site, "sh", "-c", "command -v " + program).succeeded().trim();
  }

  @BeforeAll
  static void start() {
    Programs.run(
            Programs.PROJECT,
            Programs.NATIVE,
            "--from-code",
            "-f",
            "html",
            "-d",
            site.toString(),
            "samples")
        .succeeded();
    Programs.run(
            Programs.PROJECT, Programs.NATIVE, "-f", "html", "-o", site + "/one.html", "samples")
        .succeeded();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(located("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(located("chromedriver")))
                .build(),
            options);
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  @AfterEach
  void theConsoleIsClean() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private static void open(String page, int width) {
    browser.manage().window().setSize(new Dimension(width, 800));
    browser.get(site.resolve(page).toUri().toString());
  }

  private static String shown(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  @ParameterizedTest
  @ValueSource(strings = {"samples/ship.html", "one.html"})
  void searchWorksByKeyboard(String page) {
    open(page, 1200);
    new Actions(browser)
        .sendKeys("/net::")
        .sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_UP)
        .perform();
    assertThat(shown("[aria-selected=true] code")).isEqualTo("net::get");
    new Actions(browser).sendKeys(Keys.ENTER).perform();
    assertThat(shown(":target")).contains("net::get", "Deprecated");
  }

  @Test
  void searchLooksThroughSummaries() {
    open("index.html", 1200);
    new Actions(browser).sendKeys("/accepts port").perform();
    browser.findElement(By.cssSelector(".results a")).click();
    assertThat(shown(":target .permalink")).isEqualTo("net::wait_for");
  }

  @Test
  void linksLeadOnAndTheSourceUnfolds() {
    open("samples/netlib.html", 1200);
    browser.findElement(By.cssSelector("#netfetch li a")).click();
    browser.findElement(By.cssSelector(":target summary")).click();
    assertThat(shown(":target details")).contains("local deadline");
  }

  @Test
  void aCallInTheSourceLeadsToItsDefinition() {
    open("bashdoc-source/samples/netlib.html", 1200);
    browser.findElement(By.cssSelector("main")).findElements(By.linkText("net::fetch")).stream()
        .reduce((first, second) -> second)
        .orElseThrow()
        .click();
    assertThat(shown(":target")).contains("net::fetch");
  }

  @Test
  void anExampleIsCopied() {
    open("samples/rotate-logs.html", 1200);
    browser.executeScript(
        "navigator.clipboard.writeText = async (text) => { window.copied = text; }; document.querySelectorAll('.copy')[1].click()");
    assertThat(browser.executeScript("return window.copied"))
        .isEqualTo("rotate-logs --dry-run /var/log/shop");
  }

  @Test
  void nothingOverflowsAPhone() {
    open("one.html", 1200);
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    Object overflow =
        browser.executeScript(
            "return document.documentElement.scrollWidth - document.documentElement.clientWidth");
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    assertThat(overflow).isEqualTo(0L);
  }

  @Test
  void readsWithoutJavaScript() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    open("samples/ship.html", 1200);
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertThat(shown("nav")).contains("hours");
    assertThat(browser.findElement(By.className("search")).isDisplayed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "one.html", "bashdoc-source/samples/netlib.html"})
  void axeFindsNothingSeriousInEitherTheme(String page) throws IOException {
    open(page, 1200);
    try (InputStream axe = BrowserIT.class.getResourceAsStream("/axe.min.js")) {
      browser.executeScript(new String(axe.readAllBytes(), UTF_8));
    }
    Set<Object> backgrounds = new HashSet<>();
    for (String keys : List.of("", "/ship")) {
      browser.findElement(By.className("theme")).click();
      new Actions(browser)
          .sendKeys(keys + " ".repeat(keys.isEmpty() ? 0 : 1), Keys.SHIFT)
          .perform();
      backgrounds.add(
          browser.executeScript("return getComputedStyle(document.body).backgroundColor"));
      assertThat(
              (List<?>)
                  browser.executeAsyncScript(
                      "axe.run({preload: false}).then(found => arguments[0](found.violations"
                          + ".filter(each => ['serious', 'critical'].includes(each.impact)).map(each => each.id + ' ' + each.nodes[0].html)))"))
          .isEmpty();
    }
    assertThat(backgrounds).hasSize(2);
  }
}
