package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Headland;

/**
 * A new ship in distress every second and a half, heard in turn by one site, the other and both.
 */
final class Casualties implements AutoCloseable {
  private static final long INTERVAL_MS = 1500;

  private final Headland remote;
  private final Headland local;
  private final Thread ships;

  Casualties(Brokers brokers, Path folder) throws IOException {
    remote = new Headland("Remote", brokers.throughSiteLink(), folder.resolve("remote"));
    local = new Headland("Local", brokers.direct(), folder.resolve("local"));
    ships =
        Background.start(
            "ships",
            () -> {
              for (int ship = 0; ; ship++) {
                Thread.sleep(INTERVAL_MS);
                String mmsi = Integer.toString(232_900_000 + ship);
                List.of(List.of(remote), List.of(local), List.of(remote, local))
                    .get(ship % 3)
                    .forEach(site -> site.alert(mmsi));
              }
            });
  }

  /** When each alert ended on the air, by {@link System#nanoTime}. */
  Map<String, Long> sent() {
    Map<String, Long> sent = new HashMap<>(remote.lastBitNanos());
    sent.putAll(local.lastBitNanos());
    return sent;
  }

  List<Integer> transmitted() {
    return Stream.concat(remote.transmitted().stream(), local.transmitted().stream()).toList();
  }

  void stopAlerting() throws InterruptedException {
    ships.interrupt();
    ships.join();
    Background.await("the last alert to end", () -> remote.isQuiet() && local.isQuiet());
  }

  @Override
  public void close() throws IOException {
    ships.interrupt();
    remote.close();
    local.close();
  }
}
