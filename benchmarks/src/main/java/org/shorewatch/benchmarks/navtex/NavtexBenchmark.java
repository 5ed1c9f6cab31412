package org.shorewatch.benchmarks.navtex;

import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorewatch.modem.navtex.NavtexDemodulator;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.merging.ErrorRate;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.reading.Heard;
import org.shorewatch.protocol.navtex.reading.Transmission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "navtex",
    description = "NAVTEX character errors against S/N, false messages and CPU.")
public final class NavtexBenchmark implements Runnable {
  private static final List<String> WORDS =
      List.of(
          "WRECK BUOY UNLIT ADRIFT FIRING CABLE SURVEY AREA SHIPPING KEEP CLEAR OF LIGHT GALE EXPECTED NORTH"
              .split(" ", -1));
  private static final int MINUTE = 60 * RadioPath.RATE_HZ;

  @Option(
      names = "--messages",
      paramLabel = "N",
      description = "At each S/N (default: ${DEFAULT-VALUE}).")
  int messages = 60;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  private long cpuNanos;
  private long samples;

  @Override
  public void run() {
    System.out.println(
        "| Path | S/N dB | Errors | Unmarked errors | Headers lost | CPU |\n|---|---|---|---|---|---|");
    Stream.of(1, 0, -1, -2, -3).forEach(snrDb -> row(false, snrDb));
    Stream.of(10, 8, 6, 4).forEach(snrDb -> row(true, snrDb));
    var random = new SplittableRandom(seed);
    for (OptionalDouble centreHz : List.of(OptionalDouble.of(1700), OptionalDouble.empty())) {
      List<Copy> found =
          read(Stream.generate(() -> RadioPath.noise(MINUTE, 0, random)).limit(60), centreHz);
      System.out.printf(
          Locale.ROOT,
          "An hour of noise, centre %s: %d messages, %.2f%% of a core%n",
          centreHz.isPresent() ? "given" : "not given",
          found.size(),
          takeCpuPercent());
    }
  }

  /** A message whose header is lost counts as wholly wrong. */
  private void row(boolean fading, int snrDb) {
    var random = new SplittableRandom(seed);
    double errors = 0;
    double unmarked = 0;
    int lost = 0;
    for (int n = 0; n < messages; n++) {
      String id = "JA" + random.nextInt(10, 100);
      String text = Stream.generate(() -> line(random)).limit(4).collect(Collectors.joining("\n"));
      float[] audio =
          RadioPath.receive(new Emission().message(id, text).bits(), snrDb, fading, random);
      List<Copy> copies =
          read(Stream.of(audio), OptionalDouble.of(1700)).stream()
              .filter(copy -> id.equals(copy.id()))
              .toList();
      ErrorRate rate =
          copies.isEmpty() ? new ErrorRate(1, 0) : ErrorRate.of(text, copies.get(0).text());
      errors += rate.all();
      unmarked += rate.unmarked();
      lost += copies.isEmpty() ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f%% | %.2f%% | %d of %d | %.2f%% |%n",
        fading ? "fading" : "steady",
        snrDb,
        100 * errors / messages,
        100 * unmarked / messages,
        lost,
        messages,
        takeCpuPercent());
  }

  /** Only the demodulator's time counts, for that is what a site runs. */
  private List<Copy> read(Stream<float[]> blocks, OptionalDouble centreHz) {
    var transmission = new Transmission();
    var demodulator =
        new NavtexDemodulator(
            RadioPath.RATE_HZ,
            centreHz,
            stretch ->
                transmission.add(
                    Instant.ofEpochMilli((long) (1000 * stretch.startSeconds())),
                    0,
                    stretch.llrs()));
    blocks.forEach(
        block -> {
          long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
          demodulator.accept(block, 0, block.length);
          cpuNanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
          samples += block.length;
        });
    demodulator.flush();
    return transmission.finish().stream().map(Heard::copy).toList();
  }

  private double takeCpuPercent() {
    double percent = 100 * (cpuNanos / 1e9) / ((double) samples / RadioPath.RATE_HZ);
    cpuNanos = 0;
    samples = 0;
    return percent;
  }

  private static String line(SplittableRandom random) {
    return random.ints(6, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "))
        + String.format(
            Locale.ROOT,
            " %02d-%04.1fN %03d-%04.1fW",
            random.nextInt(80),
            random.nextDouble(59.9),
            random.nextInt(180),
            random.nextDouble(59.9));
  }
}
