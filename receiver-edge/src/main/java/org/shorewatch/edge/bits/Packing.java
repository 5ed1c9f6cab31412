package org.shorewatch.edge.bits;

import java.util.function.IntConsumer;

/** How a receiver with a digital output puts its bits into bytes. */
public enum Packing {
  /** The characters 0 and 1, or bytes of those values. Anything else is passed over. */
  ONE_A_BYTE,
  LSB_FIRST,
  MSB_FIRST;

  void unpack(byte packed, IntConsumer bits) {
    if (this != ONE_A_BYTE) {
      for (int i = 0; i < Byte.SIZE; i++) {
        bits.accept((packed >> (this == LSB_FIRST ? i : Byte.SIZE - 1 - i)) & 1);
      }
    } else if (packed == 0 || packed == 1 || packed == '0' || packed == '1') {
      bits.accept(packed & 1);
    }
  }
}
