package org.shorewatch.launcher.conformance;

import java.util.List;
import org.shorewatch.protocol.radio.Mode;

/**
 * Steps through transmissions sample by sample. It shares no code with the modulator under test.
 */
final class Keyer {
  private static final double TAIL_BITS = 150;

  private final Mode mode;
  private final int rateHz;
  private final List<Transmission> transmissions;
  private int index;
  private double bit;
  private double fullAmplitude;
  private double amplitude;
  private double shiftHz;
  private double offsetHz;

  Keyer(Mode mode, int rateHz, List<Transmission> transmissions) {
    this.mode = mode;
    this.rateHz = rateHz;
    this.transmissions = transmissions;
    begin();
  }

  /** Moves on by one sample; false once the silence after the last transmission has passed. */
  boolean next() {
    bit += (double) mode.baud() / rateHz;
    if (index < transmissions.size() && bit >= transmissions.get(index).bits().length) {
      bit -= transmissions.get(index++).bits().length;
      begin();
    }
    boolean keyed = index < transmissions.size() && bit >= 0;
    amplitude = keyed ? fullAmplitude : 0;
    if (keyed) {
      shiftHz = (transmissions.get(index).bits()[(int) bit] ? -0.5 : 0.5) * mode.shiftHz();
    }
    return index < transmissions.size() || bit < TAIL_BITS;
  }

  /** 1 at a level of 0 dB. */
  double amplitude() {
    return amplitude;
  }

  double shiftHz() {
    return shiftHz;
  }

  double offsetHz() {
    return offsetHz;
  }

  private void begin() {
    if (index < transmissions.size()) {
      Transmission next = transmissions.get(index);
      bit -= next.gapSeconds() * mode.baud();
      fullAmplitude = Math.pow(10, next.levelDb() / 20);
      offsetHz = next.offsetHz();
    }
  }
}
