package org.shorewatch.edge.bits;

import java.util.function.IntConsumer;

/** How a receiver with a digital output puts its bits into bytes. */
public enum Packing {
  /** The characters 0 and 1, or bytes of those values. Anything else is passed over. */
  ONE_A_BYTE,
  LSB_FIRST,
  MSB_FIRST;

  byte[] pack(boolean[] bits, boolean inverted) {
    int perByte = this == ONE_A_BYTE ? 1 : Byte.SIZE;
    byte[] bytes = new byte[(bits.length + perByte - 1) / perByte];
    for (int i = 0; i < bits.length; i++) {
      if (bits[i] != inverted) {
        bytes[i / perByte] |= (byte) (1 << shift(i % perByte));
      }
    }
    return bytes;
  }

  private int shift(int place) {
    return this == MSB_FIRST ? Byte.SIZE - 1 - place : place;
  }

  void unpack(byte packed, IntConsumer bits) {
    if (this != ONE_A_BYTE) {
      for (int i = 0; i < Byte.SIZE; i++) {
        bits.accept((packed >> shift(i)) & 1);
      }
    } else if (packed == 0 || packed == 1 || packed == '0' || packed == '1') {
      bits.accept(packed & 1);
    }
  }
}
