package org.shorewatch.benchmarks.dsc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorewatch.modem.dsc.DscDemodulator;
import org.shorewatch.protocol.radio.Mode;
import picocli.CommandLine.Command;

/** CPU time from a WAV file to calls, beside minimodem's from the same file to raw bits. */
@Command(
    name = "dsc-speed",
    description = "Compare CPU time with minimodem, and check that memory is flat.")
public final class DscSpeedBenchmark implements Callable<Integer> {
  private static final int WARM_RUNS = 40;
  private static final int RUNS = 10;
  private static final int LONG_RUNS = 100;
  private static final Pattern TIME = Pattern.compile("(\\d+)m([0-9.]+)s");

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.printf(
        "%-8s %6s %8s %6s %8s %13s %6s%n",
        "", "S/N", "audio s", "calls", "ours ms", "minimodem ms", "ratio");
    for (Mode mode : List.of(Mode.DSC_VHF, Mode.DSC_HF)) {
      for (int snrDb : new int[] {30, 10, 2}) {
        try (Recording recording = Recording.ofCalls(mode, snrDb)) {
          compare(recording, snrDb);
        }
      }
    }
    for (Mode mode : List.of(Mode.DSC_VHF, Mode.DSC_HF)) {
      try (Recording recording = Recording.ofCalls(mode, 10)) {
        measureMemory(recording);
      }
    }
    return 0;
  }

  private static void compare(Recording recording, int snrDb)
      throws IOException, InterruptedException {
    long start = 0;
    int calls = 0;
    for (int run = 0; run < WARM_RUNS + RUNS; run++) {
      start = run == WARM_RUNS ? Usage.cpuNanos() : start;
      Watch watch = new Watch(recording.mode(), recording.sampleRate(), 1, OptionalDouble.empty());
      recording.play(audio -> watch.hear(0, audio));
      watch.flush();
      calls = watch.takeCalls().size();
    }
    double oursMs = (Usage.cpuNanos() - start) / 1e6 / RUNS;
    double theirsMs = minimodemMs(recording);
    System.out.printf(
        Locale.ROOT,
        "%-8s %6d %8.0f %6d %8.0f %13.0f %6.2f%n",
        recording.mode(),
        snrDb,
        recording.seconds(),
        calls,
        oursMs,
        theirsMs,
        oursMs / theirsMs);
  }

  /** The demodulator alone; dsc-load measures the combiner, which fills up to a fixed size. */
  private static void measureMemory(Recording recording) throws IOException {
    DscDemodulator demodulator =
        new DscDemodulator(
            recording.mode(), recording.sampleRate(), OptionalDouble.empty(), burst -> {});
    StringBuilder line = new StringBuilder(recording.mode() + " heap in use:");
    for (int run = 1; run <= LONG_RUNS; run++) {
      recording.play(audio -> demodulator.accept(audio, 0, audio.length));
      if (run == 1 || run == LONG_RUNS) {
        line.append(
            String.format(
                Locale.ROOT,
                " %.1f MB after %.0f min;",
                Usage.heapMegabytes(),
                run * recording.seconds() / 60));
      }
    }
    demodulator.flush();
    System.out.println(line);
  }

  /** User and system time as the shell counts them, or NaN if minimodem cannot be run. */
  private static double minimodemMs(Recording recording) throws IOException, InterruptedException {
    Mode mode = recording.mode();
    int centre = (int) Mode.NOMINAL_CENTRE_HZ;
    String once =
        "minimodem --rx -q --binary-raw 10 -M "
            + (centre - mode.shiftHz() / 2)
            + " -S "
            + (centre + mode.shiftHz() / 2)
            + " -f \"$0\" "
            + mode.baud()
            + " >/dev/null && ";
    Process shell =
        new ProcessBuilder("sh", "-c", once.repeat(RUNS) + "times", recording.file().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String times = new String(shell.getInputStream().readAllBytes(), UTF_8);
    if (shell.waitFor() != 0) {
      System.err.println("minimodem could not be run (Debian: apt install minimodem).");
      return Double.NaN;
    }
    double seconds = 0;
    for (Matcher time = TIME.matcher(times); time.find(); ) {
      seconds += 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2));
    }
    return seconds * 1000 / RUNS;
  }
}
