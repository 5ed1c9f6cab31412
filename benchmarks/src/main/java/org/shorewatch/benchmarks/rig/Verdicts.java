package org.shorewatch.benchmarks.rig;

import java.io.PrintStream;
import java.util.Locale;

/** Prints each figure beside its target, and gives the exit status. */
public final class Verdicts {
  private final PrintStream out = System.out;
  private boolean allMet = true;

  public void check(boolean met, String format, Object... figures) {
    allMet &= met;
    out.println((met ? "ok     " : "SHORT  ") + String.format(Locale.ROOT, format, figures));
  }

  public void note(String format, Object... figures) {
    out.println("       " + String.format(Locale.ROOT, format, figures));
  }

  public int exitStatus() {
    return allMet ? 0 : 1;
  }
}
