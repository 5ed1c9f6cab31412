package org.shorewatch.system.harness;

import static com.microsoft.playwright.options.AriaRole.ALERT;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static com.microsoft.playwright.options.AriaRole.REGION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The console in a real browser, with cookies of its own. Closing it fails the test if the page
 * threw, broke its content security policy, or asked for anything beyond loopback.
 */
public final class Console implements AutoCloseable {
  private static final Pattern BEYOND_LOOPBACK = Pattern.compile("^https?://(?!127\\.0\\.0\\.1:)");

  /** Drawing it without a graphics card takes seconds, so a test has it only on request. */
  public static final Pattern COASTLINE = Pattern.compile("/assets/coastline");

  private static final String NO_LAND = "{\"type\": \"FeatureCollection\", \"features\": []}";
  private static final Path AXE =
      Path.of("../web-dashboard/console/node_modules/axe-core/axe.min.js");

  private final BrowserContext context;
  private final List<String> faults = new ArrayList<>();
  private Page page;

  /** Opens the sign-in page, on a laptop's screen and far from UTC. */
  public Console(URI address) throws IOException {
    context =
        Chromium.browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setBaseURL(address.toString())
                    .setViewportSize(1440, 900)
                    .setReducedMotion(ReducedMotion.REDUCE)
                    .setTimezoneId("Pacific/Chatham"));
    context.setDefaultTimeout(Chromium.PATIENCE_MS);
    try (InputStream ear = Console.class.getResourceAsStream("/ear.js")) {
      context.addInitScript(new String(ear.readAllBytes(), StandardCharsets.UTF_8));
    }
    context.route(
        BEYOND_LOOPBACK,
        route -> {
          faults.add("It asked for " + route.request().url());
          route.abort();
        });
    context.route(COASTLINE, route -> route.fulfill(new Route.FulfillOptions().setBody(NO_LAND)));
    context.onWebError(error -> faults.add(error.error()));
    context.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            faults.add(message.text());
          }
        });
    newTab("/");
  }

  /** Signed in as the administrator. */
  public static Console of(RunningPlatform platform) throws IOException {
    return new Console(platform.address()).signIn("admin", platform.adminPassword());
  }

  public Console signIn(String name, String password) {
    field("User name").fill(name);
    field("Password").fill(password);
    button("Sign in").click();
    link("Watch").waitFor();
    return this;
  }

  /** Replaces the tab with one that nobody has clicked in. */
  public void newTab(String path) {
    Page before = page;
    page = context.newPage();
    if (before != null) {
      before.close();
    }
    page.navigate(path);
  }

  public Page page() {
    return page;
  }

  /** A panel, by its exact name. */
  public Locator region(String name) {
    return page.getByRole(REGION, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  /** The alarm at the top of the banner, such as "Distress alarm", or "Not watching". */
  public Locator alarm(String name) {
    return startingWith(ALERT, name);
  }

  public Locator button(String name) {
    return page.getByRole(BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  /** The first link whose name starts with these whole words. */
  public Locator link(String words) {
    return startingWith(LINK, words).first();
  }

  public Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  /** Gives the text, as a file, to the import form that has this field. */
  public void upload(String label, String text) {
    field(label)
        .setInputFiles(
            new FilePayload("upload", "text/plain", text.getBytes(StandardCharsets.UTF_8)));
    button("Import").click();
  }

  /** The pitches that reach the speaker in the next two seconds, to the nearest 100 Hz. */
  public List<Integer> listen() {
    return ((List<?>) page.evaluate("listen(2000)"))
        .stream().map(pitch -> ((Number) pitch).intValue()).toList();
  }

  /** Waits until the speaker plays these pitches and no others. */
  public void hear(Integer... pitches) {
    await()
        .pollInSameThread()
        .untilAsserted(() -> assertThat(listen()).containsExactlyInAnyOrder(pitches));
  }

  /** Loads the page again, with the real coastline. */
  public void showLand() {
    context.unroute(COASTLINE);
    page.reload();
  }

  public void awaitChart() {
    page.locator(".chart-canvas[aria-busy=false]").waitFor();
  }

  /** What axe finds of serious or critical impact, each with the elements concerned. */
  public List<String> accessibilityViolations() throws IOException {
    if (!(boolean) page.evaluate("'axe' in window")) {
      page.evaluate(Files.readString(AXE) + "; 0");
    }
    Object found =
        page.evaluate(
            """
            async () => (await axe.run({ resultTypes: ["violations"] })).violations
              .filter(({ impact }) => impact === "serious" || impact === "critical")
              .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
            """);
    return ((List<?>) found).stream().map(Object::toString).toList();
  }

  @Override
  public void close() {
    context.close();
    assertThat(faults).as("What the page did wrong").isEmpty();
  }

  private Locator startingWith(AriaRole role, String words) {
    return page.getByRole(
        role, new Page.GetByRoleOptions().setName(Pattern.compile("^" + words + "\\b")));
  }
}
