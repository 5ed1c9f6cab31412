package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.util.Locale;

/**
 * One test of the standards.
 *
 * @param clauses each as its standard and number, parted by "; "
 */
record Check(String clauses, String test, String limit, Method method) {

  /** {@code effort} is the number of calls in each condition. */
  interface Method {
    Measurement run(int effort) throws IOException;
  }

  record Measurement(String value, boolean passed) {
    static Measurement of(boolean passed, String format, Object... values) {
      return new Measurement(String.format(Locale.ROOT, format, values), passed);
    }
  }
}
