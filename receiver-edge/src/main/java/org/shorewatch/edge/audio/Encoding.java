package org.shorewatch.edge.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one sample is stored. */
public enum Encoding {
  U8(1),
  S8(1),
  S16(2),
  S24(3),
  S32(4),
  F32(4),
  F64(8),
  A_LAW(1),
  MU_LAW(1);

  /** Some programs scale floats as 32-bit integers. Anything beyond that is damage. */
  private static final double LARGEST_FLOAT = 0x1p31;

  private final int bytes;

  Encoding(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  /** Reads {@code count} samples that lie {@code stride} bytes apart. */
  void read(ByteBuffer data, int first, int stride, float[] samples, int count) {
    if (this == S16 && data.order().equals(ByteOrder.LITTLE_ENDIAN)) {
      // What nearly every source gives, without the buffer's checks on each sample.
      byte[] stored = data.array();
      for (int i = 0, at = data.arrayOffset() + first; i < count; i++, at += stride) {
        samples[i] = (stored[at + 1] << 8 | (stored[at] & 0xff)) * 0x1p-15f;
      }
    } else {
      for (int i = 0; i < count; i++) {
        samples[i] = sample(data, first + i * stride);
      }
    }
  }

  private float sample(ByteBuffer data, int at) {
    return switch (this) {
      case U8 -> ((data.get(at) & 0xff) - 127.5f) * 0x1p-7f;
      case S8 -> data.get(at) * 0x1p-7f;
      case S16 -> data.getShort(at) * 0x1p-15f;
      case S24 -> threeBytes(data, at) * 0x1p-23f;
      case S32 -> data.getInt(at) * 0x1p-31f;
      case F32 -> sane(data.getFloat(at));
      case F64 -> sane(data.getDouble(at));
      case A_LAW -> expandALaw(data.get(at)) * 0x1p-15f;
      case MU_LAW -> expandMuLaw(data.get(at)) * 0x1p-15f;
    };
  }

  private static int threeBytes(ByteBuffer data, int at) {
    return data.order().equals(ByteOrder.BIG_ENDIAN)
        ? (data.get(at) << 16) | (data.getShort(at + 1) & 0xffff)
        : (data.get(at + 2) << 16) | (data.getShort(at) & 0xffff);
  }

  // One NaN would stay in every filter downstream and deafen the receiver for good.
  private static float sane(double value) {
    return Math.abs(value) <= LARGEST_FLOAT ? (float) value : 0;
  }

  // ITU-T G.711: a sign, a three-bit segment and a four-bit step, with the even bits inverted.
  private static int expandALaw(byte stored) {
    int code = (stored ^ 0x55) & 0xff;
    int segment = (code >> 4) & 7;
    int step = ((code & 15) << 4) + 8;
    int magnitude = segment == 0 ? step : (step + 256) << (segment - 1);
    return code >= 0x80 ? magnitude : -magnitude;
  }

  // ITU-T G.711: the same fields, all inverted, around a bias of 132.
  private static int expandMuLaw(byte stored) {
    int code = ~stored & 0xff;
    int magnitude = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
    return code >= 0x80 ? -magnitude : magnitude;
  }
}
