package org.shorewatch.simulator.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.shorewatch.edge.Edge;
import org.shorewatch.edge.EdgeSettings;
import org.shorewatch.edge.audio.PacedStream;
import org.shorewatch.edge.feed.Feed;
import org.shorewatch.edge.feed.SampleFeed;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.air.AirStream;
import org.shorewatch.simulator.air.Antenna;
import org.shorewatch.simulator.navtex.NavtexTransmitter;
import org.shorewatch.simulator.scenario.Scenario;
import org.shorewatch.simulator.scenario.SitePlan;
import org.shorewatch.simulator.ship.Sea;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A scenario in real time, heard by a real edge for each of its sites and marked as simulated. */
public final class Demo implements AutoCloseable {
  private static final Logger log = LoggerFactory.getLogger(Demo.class);
  private static final long STEP_MS = 100;

  private final List<Edge> edges = new ArrayList<>();
  private final ScheduledExecutorService clockwork =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "simulated sea"));

  private Demo() {}

  /** The edges keep their spools under {@code data}. */
  public static Demo start(Scenario scenario, KafkaSettings kafka, Path data) throws IOException {
    long startNanos = System.nanoTime();
    Air air = new Air(() -> (System.nanoTime() - startNanos) / 1e9);
    Sea sea = new Sea(scenario, air, Instant.now(), new SplittableRandom());
    List<NavtexTransmitter> navtex =
        scenario.navtexStations().stream()
            .map(plan -> new NavtexTransmitter(plan, air, Instant.now()))
            .toList();
    Demo demo = new Demo();
    try {
      for (SitePlan site : scenario.sites()) {
        demo.edges.add(Edge.start(settings(site, air, sea, kafka, data)));
      }
    } catch (IOException | RuntimeException e) {
      demo.close();
      throw e;
    }
    // A second for the receivers to open, or they would miss what happens at the very start.
    var unused =
        demo.clockwork.scheduleWithFixedDelay(
            () -> advance(sea, navtex), 1000, STEP_MS, TimeUnit.MILLISECONDS);
    return demo;
  }

  private static EdgeSettings settings(
      SitePlan plan, Air air, Sea sea, KafkaSettings kafka, Path data) {
    Antenna antenna = plan.antenna();
    Site site = new Site(plan.name(), antenna.position(), antenna.heightM(), Origin.SIMULATED);
    List<Feed<?>> feeds =
        plan.frequencies().stream()
            .<Feed<?>>map(
                frequency ->
                    SampleFeed.mono(
                        () -> new PacedStream(new AirStream(air, antenna, frequency)),
                        site.receiver(frequency.toString(), frequency)))
            .toList();
    return new EdgeSettings(
        site,
        kafka,
        data.resolve(ContentId.of(plan.name())),
        feeds,
        List.of(new SiteTransmitter(plan, air, sea)));
  }

  private static void advance(Sea sea, List<NavtexTransmitter> navtex) {
    try {
      sea.advance();
      navtex.forEach(NavtexTransmitter::advance);
    } catch (RuntimeException e) {
      log.error("A simulated station failed; the others go on", e);
    }
  }

  @Override
  public void close() throws IOException {
    clockwork.shutdownNow();
    for (Edge edge : edges) {
      edge.close();
    }
  }
}
