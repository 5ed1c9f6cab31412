package org.shorewatch.system.api;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestServers;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;

/** Every service, in this JVM, where a test can reach their own ports and ask what they serve. */
final class RunningServices implements AutoCloseable {
  static final String ADMIN_TOKEN = "an-administrators-token-for-tests-only";

  private final Map<String, ConfigurableApplicationContext> contexts = new HashMap<>();

  private final EmbeddedKafka kafka;
  private final EmbeddedDatabase database;

  /** On servers of their own, because another test needs the shared ones empty. */
  RunningServices(Path folder) throws IOException, InterruptedException {
    kafka = EmbeddedKafka.start(folder.resolve("kafka"), FreePort.any());
    database =
        EmbeddedDatabase.start(
            folder.resolve("postgres"), FreePort.any(), TestServers.DATABASE_PASSWORD);
    Map<String, Object> settings = new HashMap<>();
    settings.put("spring.kafka.bootstrap-servers", kafka.bootstrapServers());
    settings.put("spring.datasource.url", database.jdbcUrl());
    settings.put("spring.datasource.username", EmbeddedDatabase.USER);
    settings.put("spring.datasource.password", TestServers.DATABASE_PASSWORD);
    settings.put("server.address", "127.0.0.1");
    settings.put("server.port", 0);
    settings.put("shorewatch.secret", TestServers.SECRET);
    settings.put("shorewatch.admin.password", "the first password");
    settings.put("shorewatch.admin.token", ADMIN_TOKEN);
    Comparator<ServiceApplication> doorLast =
        Comparator.comparing(service -> service.name().equals(Services.DASHBOARD));
    for (ServiceApplication service : Services.all().stream().sorted(doorLast).toList()) {
      contexts.put(service.name(), service.run(settings));
      settings.put("shorewatch.services." + service.name(), addressOf(service.name()));
    }
    await().until(() -> admin().get("/actuator/health/readiness").status() == 200);
  }

  URI addressOf(String service) {
    return URI.create("http://127.0.0.1:" + ServiceApplication.portOf(contexts.get(service)));
  }

  Publisher publisher() {
    return contexts.get(Services.DASHBOARD).getBean(Publisher.class);
  }

  ApiClient admin() {
    return new ApiClient(addressOf(Services.DASHBOARD), ADMIN_TOKEN);
  }

  /** Named as {@link Route#name} does; a route that takes any method has {@code []} for it. */
  List<String> routes() {
    return contexts.values().stream()
        .flatMap(
            context ->
                context
                    .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                    .getHandlerMethods()
                    .keySet()
                    .stream())
        .flatMap(
            mapping ->
                mapping.getPatternsCondition().getPatterns().stream()
                    .map(
                        path ->
                            mapping.getMethodsCondition().toString().replaceAll("\\[(\\w+)]", "$1")
                                + " "
                                + path))
        .toList();
  }

  @Override
  public void close() throws IOException {
    try (kafka;
        database) {
      contexts.values().forEach(ConfigurableApplicationContext::close);
    }
  }
}
