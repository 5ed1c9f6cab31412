package org.shorewatch.dashboard;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestServers;
import org.springframework.context.ConfigurableApplicationContext;

/** An instance of the front door on real Kafka and PostgreSQL, with mocks behind and beside it. */
final class Door implements AutoCloseable {
  static final String ADMIN_PASSWORD = "the first password";
  static final String ADMIN_TOKEN = "an-administrators-token-for-tests-only";
  static final String PASSWORD = "north cardinal buoy";
  static final MockService SERVICE = new MockService();
  static final MockProvider PROVIDER = new MockProvider();
  private static Door shared;

  private final ConfigurableApplicationContext context;

  Door(Map<String, Object> overrides) throws IOException, InterruptedException {
    Map<String, Object> settings = new HashMap<>(TestServers.serviceSettings());
    for (String service : List.of("decoder", "procedure", "navtex", "alert")) {
      settings.put("shorewatch.services." + service, SERVICE.address() + "/" + service);
    }
    settings.put("shorewatch.admin.password", ADMIN_PASSWORD);
    settings.put("shorewatch.admin.token", ADMIN_TOKEN);
    settings.put("shorewatch.limits.body-size", "1MB");
    settings.put("shorewatch.map.tile-url", SERVICE.address() + "/tiles/{z}/{x}/{y}.png");
    settings.putAll(PROVIDER.settings());
    settings.putAll(overrides);
    context = DashboardService.APPLICATION.run(settings);
    await().until(() -> as("").get("/actuator/health/consoles").status() == 200);
  }

  static synchronized Door shared() throws IOException, InterruptedException {
    if (shared == null) {
      shared = new Door(Map.of());
    }
    return shared;
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + ServiceApplication.portOf(context));
  }

  ApiClient as(String token) {
    return new ApiClient(address(), token);
  }

  ApiClient admin() {
    return as(ADMIN_TOKEN);
  }

  /** Adds a user and logs in as them. */
  Browser newUser(String name, String role) throws IOException, InterruptedException {
    admin().post("/api/v1/users", Map.of("name", name, "password", PASSWORD, "role", role));
    return new Browser(address()).loggedIn(name, PASSWORD);
  }

  @Override
  public void close() {
    context.close();
  }
}
