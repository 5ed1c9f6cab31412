package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Child;
import org.shorewatch.benchmarks.rig.Http;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.embedded.Relay;
import org.shorewatch.launcher.Shorewatch;
import org.shorewatch.launcher.platform.Services;

/** The processes of each service behind a balancer, on three brokers and PostgreSQL. */
final class Cluster implements AutoCloseable {
  record Instance(String service, int port, Child process) {}

  final Brokers brokers = new Brokers();

  private final Path folder;
  private final String secret = UUID.randomUUID().toString();
  private final List<Instance> instances = new ArrayList<>();
  private final Map<String, Relay> balancers = new HashMap<>();
  private int databasePort;
  private @Nullable EmbeddedDatabase database;

  Cluster(Path folder) {
    this.folder = folder;
  }

  /** Starts a process for each time that a service is named. */
  void start(List<String> processes) throws IOException, InterruptedException {
    brokers.start(folder);
    databasePort = FreePort.any();
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "SERVER_ADDRESS",
                "127.0.0.1",
                "SPRING_KAFKA_BOOTSTRAP_SERVERS",
                brokers.servers(),
                "SPRING_DATASOURCE_URL",
                startDatabase().jdbcUrl(),
                "SPRING_DATASOURCE_USERNAME",
                EmbeddedDatabase.USER,
                "SPRING_DATASOURCE_PASSWORD",
                secret,
                "SHOREWATCH_SECRET",
                secret,
                "SHOREWATCH_ADMIN_PASSWORD",
                secret,
                "SHOREWATCH_METRICS_TOKEN",
                secret,
                "SHOREWATCH_STATION_MMSIS",
                "002329991"));
    List<Integer> ports =
        IntStream.generate(FreePort::any).distinct().limit(processes.size()).boxed().toList();
    for (String name : Services.names()) {
      Relay balancer =
          Relay.to(
              IntStream.range(0, ports.size())
                  .filter(i -> processes.get(i).equals(name))
                  .mapToObj(ports::get)
                  .toList());
      balancers.put(name, balancer);
      environment.put(
          "SHOREWATCH_SERVICES_" + name.toUpperCase(Locale.ROOT),
          "http://127.0.0.1:" + balancer.port());
    }
    for (int i = 0; i < ports.size(); i++) {
      String service = processes.get(i);
      environment.put("SERVER_PORT", ports.get(i).toString());
      instances.add(
          new Instance(
              service,
              ports.get(i),
              Child.java(
                  Shorewatch.class,
                  List.of("service", service),
                  environment,
                  folder.resolve(service + i + ".log"))));
    }
    heal();
  }

  /** A console's session, through the balancer. */
  Http logIn() throws IOException, InterruptedException {
    return Http.loggedIn(
        Http.local(Objects.requireNonNull(balancers.get(Services.DASHBOARD)).port()),
        "admin",
        secret);
  }

  List<Instance> instancesOf(String service) {
    return instances.stream().filter(instance -> instance.service().equals(service)).toList();
  }

  /**
   * The one whose main reader is taking records; failing that the first, which the balancer
   * prefers.
   */
  Instance busyInstanceOf(String service) throws IOException, InterruptedException {
    String reader =
        Map.of("decoder", "decoder", "alert", "alert", "procedure", "procedure-incidents")
            .get(service);
    List<Instance> pair = instancesOf(service);
    if (reader == null) {
      return pair.get(0);
    }
    String series =
        "shorewatch_reader_records_total{part=\"" + service + "\",reader=\"" + reader + "\"}";
    List<Http> meters =
        pair.stream().map(instance -> Http.bearer(instance.port(), secret)).toList();
    double[] before = {meters.get(0).metric(series), meters.get(1).metric(series)};
    Background.await(
        "a busy " + service,
        () -> meters.get(0).metric(series) > before[0] || meters.get(1).metric(series) > before[1]);
    return pair.get(meters.get(0).metric(series) > before[0] ? 0 : 1);
  }

  /** Starts every service process that has ended, and waits until all are ready. */
  void heal() throws IOException, InterruptedException {
    for (Instance instance : instances) {
      instance.process().restartIfEnded();
    }
    for (Instance instance : instances) {
      Background.await(instance.service() + " to be ready", () -> Http.isReady(instance.port()));
    }
  }

  EmbeddedDatabase startDatabase() throws IOException, InterruptedException {
    database = EmbeddedDatabase.start(folder.resolve("postgres"), databasePort, secret);
    return database;
  }

  void stopDatabase() throws IOException {
    if (database != null) {
      database.close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    instances.forEach(instance -> instance.process().close());
    for (Relay balancer : balancers.values()) {
      balancer.close();
    }
    brokers.close();
    stopDatabase();
  }
}
