package org.shorewatch.system.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One headless Chromium for all the tests. It ends with the JVM, whose pipe its driver reads. */
final class Chromium {
  static final double PATIENCE_MS = 60_000;

  private static Browser browser;

  private Chromium() {}

  static synchronized Browser browser() {
    if (browser == null) {
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
      var environment = Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
      // A desktop's rule for sound, which a headless browser might otherwise waive; and text
      // without coloured fringes, for screenshots.
      var switches =
          List.of("--autoplay-policy=document-user-activation-required", "--disable-lcd-text");
      browser =
          Playwright.create(new Playwright.CreateOptions().setEnv(environment))
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(find()).setArgs(switches));
    }
    return browser;
  }

  private static Path find() {
    return Optional.ofNullable(System.getenv("SHOREWATCH_CHROMIUM"))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .or(
            () ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(folder -> Path.of(folder, "chromium"))
                    .filter(Files::isExecutable)
                    .findFirst())
        .orElseThrow(
            () -> new AssertionError("Put chromium on PATH, or set SHOREWATCH_CHROMIUM to one."));
  }
}
