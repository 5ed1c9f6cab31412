package org.shorewatch.alert.output;

import java.io.IOException;

/** Takes a notice somewhere; returning means that it was accepted. */
interface Courier {
  void deliver(Notice notice) throws IOException, InterruptedException;
}
