package org.shorewatch.benchmarks.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shorewatch.benchmarks.rig.AllInOne;
import org.shorewatch.benchmarks.rig.Http;
import org.shorewatch.benchmarks.rig.Samples;
import org.shorewatch.benchmarks.rig.Verdicts;
import org.shorewatch.service.web.Cursor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "history",
    description = "Search and export through the front door, with millions of calls stored.")
public final class HistoryBenchmark implements Callable<Integer> {
  private static final int REQUESTS = 60;
  private static final int WARM_UP_ROUNDS = 5;

  @Option(
      names = "--calls",
      description = "How many to store (default: ${DEFAULT-VALUE}); each takes about 2 kB of disk.")
  int calls = 5_000_000;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Keep the calls in this folder, and use them if they are there already.")
  @Nullable Path data;

  private final Random random = new Random(7);
  private final Verdicts verdicts = new Verdicts();

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    try (var platform = new AllInOne(data)) {
      try (Connection database = platform.database()) {
        SyntheticCalls.store(database, calls);
      }
      Http api = platform.api();
      for (int i = 0; i < WARM_UP_ROUNDS; i++) {
        time(api, () -> "");
      }
      for (var filter : filters().entrySet()) {
        double firstMs = time(api, filter.getValue());
        double deepMs =
            time(
                api,
                () ->
                    filter.getValue().get()
                        + "&cursor="
                        + new Cursor(timeOf(random.nextInt(calls / 2)), "").text());
        verdicts.check(
            firstMs < 100 && deepMs < 100,
            "%-46s p95 first page %3.0f ms, deep page %3.0f ms (target 100)",
            filter.getKey(),
            firstMs,
            deepMs);
      }
      export(platform, Math.min(calls, 1_000_000));
    }
    return verdicts.exitStatus();
  }

  private Map<String, Supplier<String>> filters() {
    Map<String, Supplier<String>> filters = new LinkedHashMap<>();
    filters.put("no filter", () -> "");
    filters.put("time", () -> "since=" + timeOf(0) + "&until=" + timeOf(random.nextInt(calls)));
    for (String role : new String[] {"mmsi", "from", "to", "casualty"}) {
      filters.put(role + ", a ship", () -> role + "=" + (232_000_000 + random.nextInt(50_000)));
    }
    filters.put("site", () -> "site=Site%20" + random.nextInt(200));
    filters.put("area, half a degree", () -> area(0.5));
    filters.put("area, five degrees", () -> area(5));
    filters.put("site and category", () -> "category=urgency&site=Site%20" + random.nextInt(200));
    for (String fixed :
        new String[] {
          "mmsi=002320001",
          "type=test",
          "type=distress-alert",
          "category=distress,urgency",
          "frequencyKhz=156525",
          "frequencyKhz=16804.5",
          "site=Site%201&frequencyKhz=2187.5&origin=live",
          "site=Site%201&mmsi=002320001",
          "status=damaged",
          "origin=replayed",
          "area=170,-10,-170,10"
        }) {
      filters.put(fixed, () -> fixed);
    }
    return filters;
  }

  private String area(double degrees) {
    double west = -20 + random.nextDouble() * 35;
    double south = 40 + random.nextDouble() * 15;
    return "area=" + west + "," + south + "," + (west + degrees) + "," + (south + degrees);
  }

  private static double time(Http api, Supplier<String> query)
      throws IOException, InterruptedException {
    double[] milliseconds = new double[REQUESTS];
    for (int i = 0; i < REQUESTS; i++) {
      String path = "/api/v1/calls?" + query.get();
      long started = System.nanoTime();
      api.text(path);
      milliseconds[i] = (System.nanoTime() - started) / 1e6;
      // Under the front door's rate limit.
      Thread.sleep(5);
    }
    return new Samples(Arrays.stream(milliseconds)).percentile(95);
  }

  /** The heap is measured while the export is open, with the client holding back. */
  private void export(AllInOne platform, int rows) throws IOException, InterruptedException {
    long beforeMb = platform.liveHeapMb();
    long peakMb = 0;
    long read = -1;
    try (var lines =
        new BufferedReader(
            new InputStreamReader(
                platform.api().open("/api/v1/calls.csv?until=" + timeOf(rows + 1)), UTF_8))) {
      while (lines.readLine() != null) {
        if (++read % (rows / 5) == rows / 10) {
          peakMb = Math.max(peakMb, platform.liveHeapMb());
        }
      }
    }
    verdicts.check(
        read == rows && peakMb < beforeMb + 10,
        "export of %d rows: live heap %d MB before, at most %d MB during",
        read,
        beforeMb,
        peakMb);
  }

  private static Instant timeOf(int call) {
    return SyntheticCalls.FIRST.plusSeconds((long) call * SyntheticCalls.SECONDS_APART);
  }
}
