package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.DataFolder.Addresses;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.TopicSetup;
import org.shorewatch.service.ServiceApplication;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** Kafka, PostgreSQL and every service in this JVM, until it is told to stop. */
final class Platform {
  private static final Logger log = LoggerFactory.getLogger(Platform.class);
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final DataFolder folder;
  private final PlatformOptions options;
  private final Parts parts = new Parts();
  private final List<ConfigurableApplicationContext> services = new CopyOnWriteArrayList<>();

  Platform(DataFolder folder, PlatformOptions options) {
    this.folder = folder;
    this.options = options;
  }

  /** Returns once a call would raise an alarm. {@code extraSettings} go to every service. */
  Addresses start(Map<String, Object> extraSettings) throws IOException, InterruptedException {
    FileChannel lock = folder.lock();
    run(List.of(() -> lock));
    options.requireFreePorts();
    Logs.sendTo(folder.resolve("logs/shorewatch.log"));
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "stop"));
    System.err.println("Starting Shorewatch on " + folder.root() + " ...");

    int kafkaPort = kafkaPort();
    int databasePort = FreePort.any();
    Files.deleteIfExists(folder.resolve("platform.json"));
    String databasePassword = folder.databasePassword();
    String host = options.bind.isAnyLocalAddress() ? "127.0.0.1" : options.bind.getHostAddress();
    var addresses =
        new Addresses(
            "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + options.port,
            "127.0.0.1:" + kafkaPort,
            "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres");
    run(
        List.of(
            () -> EmbeddedKafka.start(folder.resolve("kafka"), kafkaPort),
            () ->
                EmbeddedDatabase.start(
                    folder.resolve("postgres"), databasePort, databasePassword)));
    TopicSetup.ensure(KafkaSettings.at(addresses.kafka()));
    folder.announce(addresses);

    Map<String, Object> settings = new HashMap<>(extraSettings);
    settings.put("spring.kafka.bootstrap-servers", addresses.kafka());
    settings.put("spring.datasource.url", addresses.database());
    settings.put("spring.datasource.username", EmbeddedDatabase.USER);
    settings.put("spring.datasource.password", databasePassword);
    startServices(settings);
    awaitReadiness();
    return addresses;
  }

  /** Adds a part that is stopped before the services. */
  void add(Callable<AutoCloseable> starter) throws InterruptedException {
    run(List.of(starter));
  }

  private void startServices(Map<String, Object> shared) throws IOException, InterruptedException {
    shared.put("spring.main.register-shutdown-hook", false);
    shared.put(
        "spring.config.additional-location", "optional:file:" + folder.resolve("shorewatch.yml"));
    shared.put("shorewatch.instance", "all-in-one");
    shared.put("shorewatch.secret", folder.secret("service.secret", 52));
    shared.put("shorewatch.admin.password", folder.secret("admin.password", 16));
    shared.put("shorewatch.metrics.token", folder.secret("metrics.token", 52));
    shared.put("shorewatch.admin.token", folder.secret("admin.token", 52));
    Map<String, Integer> ports = new HashMap<>(Map.of(Services.DASHBOARD, options.port));
    for (ServiceApplication service : Services.all()) {
      while (!ports.containsKey(service.name())) {
        int port = FreePort.any();
        if (!ports.containsValue(port)) {
          ports.put(service.name(), port);
          shared.put("shorewatch.services." + service.name(), "http://127.0.0.1:" + port);
        }
      }
    }
    run(
        Services.all().stream()
            .<Callable<AutoCloseable>>map(
                service ->
                    () -> {
                      Map<String, Object> settings = new HashMap<>(shared);
                      settings.put(
                          "server.address",
                          service.name().equals(Services.DASHBOARD)
                              ? options.bind.getHostAddress()
                              : "127.0.0.1");
                      settings.put("server.port", ports.get(service.name()));
                      ConfigurableApplicationContext context = service.run(settings);
                      services.add(context);
                      return context;
                    })
            .toList());
  }

  /** Edges on this machine keep working across restarts if the port stays the same. */
  private int kafkaPort() throws IOException {
    if (options.kafkaPort != null) {
      return options.kafkaPort;
    }
    return folder
        .lastAddresses()
        .map(last -> URI.create("tcp://" + last.kafka()).getPort())
        .filter(
            port -> port != options.port && FreePort.isFree(InetAddress.getLoopbackAddress(), port))
        .orElseGet(FreePort::any);
  }

  private void awaitReadiness() throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!services.stream().allMatch(Platform::isReady)) {
      if (Instant.now().isAfter(deadline)) {
        throw failed("The services did not become ready");
      }
      Thread.sleep(100);
    }
  }

  private static boolean isReady(ConfigurableApplicationContext service) {
    HealthDescriptor health =
        service.isActive()
            ? service.getBean(HealthEndpoint.class).healthForPath("readiness")
            : null;
    return health != null && health.getStatus().equals(Status.UP);
  }

  private void run(List<Callable<AutoCloseable>> starters) throws InterruptedException {
    try {
      parts.start(starters);
    } catch (ExecutionException e) {
      log.error("Could not start", e.getCause());
      throw failed(
          "Could not start: "
              + String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage())
                  .lines()
                  .findFirst()
                  .orElse(""));
    }
  }

  private CannotProceed failed(String what) {
    return new CannotProceed(what + " (see " + folder.resolve("logs/shorewatch.log") + ").");
  }

  private void stop() {
    parts.close();
    System.err.println("Shorewatch has stopped.");
  }
}
