package org.shorewatch.edge.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reading a header: all that is asked for, or an {@link EOFException}. */
final class Bytes {
  private static final int STRIDE = 8192;

  private Bytes() {}

  static byte[] read(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  // InputStream.skip seeks, which a pipe refuses.
  static void skip(InputStream in, long count) throws IOException {
    for (long left = count; left > 0; left -= STRIDE) {
      read(in, (int) Math.min(left, STRIDE));
    }
  }
}
