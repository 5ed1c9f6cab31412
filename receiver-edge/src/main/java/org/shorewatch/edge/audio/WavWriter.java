package org.shorewatch.edge.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Mono, 16-bit audio as every player and sound device takes it. */
public final class WavWriter {
  private static final int HEADER_BYTES = 44;

  private WavWriter() {}

  public static byte[] wav(float[] samples, int rateHz) {
    byte[] pcm = pcm(samples);
    return ByteBuffer.allocate(HEADER_BYTES + pcm.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(US_ASCII))
        .putInt(HEADER_BYTES - 8 + pcm.length)
        .put("WAVEfmt ".getBytes(US_ASCII))
        .putInt(16)
        .putShort((short) 1) // integer samples
        .putShort((short) 1) // channels
        .putInt(rateHz)
        .putInt(rateHz * Short.BYTES)
        .putShort((short) Short.BYTES)
        .putShort((short) Short.SIZE)
        .put("data".getBytes(US_ASCII))
        .putInt(pcm.length)
        .put(pcm)
        .array();
  }

  /** The samples alone, little-endian, limited to full scale. */
  public static byte[] pcm(float[] samples) {
    ByteBuffer pcm =
        ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      pcm.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
    }
    return pcm.array();
  }
}
