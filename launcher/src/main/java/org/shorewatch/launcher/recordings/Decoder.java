package org.shorewatch.launcher.recordings;

import java.io.IOException;

/** What {@code decode} does in one mode. */
interface Decoder {
  /** Takes in one input; what was readable counts even when this throws. */
  void read(Input input) throws IOException;

  /** Prints, in its final state, all that the inputs since the last call hold together. */
  void finish();
}
