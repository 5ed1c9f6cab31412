package org.shorewatch.benchmarks.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The host of a virtual machine may give its processors to others, which spoils every timing. */
public final class Host {
  /** Of the kinds of time that Linux counts in /proc/stat, the last is the stolen one. */
  private static final int KINDS = 8;

  private final long[] before = ticks();

  /** Says so if the host took any time since this was made. */
  public void reportTheft() {
    long[] spent = ticks();
    Arrays.setAll(spent, kind -> spent[kind] - before[kind]);
    double percent = 100.0 * spent[KINDS - 1] / Arrays.stream(spent).sum();
    if (percent >= 1) {
      new Verdicts().note("the host took %.0f%% of the processor time", percent);
    }
  }

  private static long[] ticks() {
    try {
      return Arrays.stream(Files.readAllLines(Path.of("/proc/stat")).get(0).split("\\s+"))
          .skip(1)
          .limit(KINDS)
          .mapToLong(Long::parseLong)
          .toArray();
    } catch (IOException notLinux) {
      return new long[KINDS];
    }
  }
}
