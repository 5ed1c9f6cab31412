package org.shorewatch.protocol.radio;

import java.math.BigDecimal;
import java.util.Set;

/** An assigned radio frequency. */
public record Frequency(long hz) {
  public static final Frequency CHANNEL_70 = ofKhz(156_525);

  private static final Set<Frequency> NAVTEX = Set.of(ofKhz(490), ofKhz(518), ofKhz(4209.5));
  private static final long LOWEST_VHF_HZ = 30_000_000;

  public Frequency {
    if (hz <= 0) {
      throw new IllegalArgumentException(
          "A frequency must be above zero, but this is " + hz + " Hz");
    }
  }

  public static Frequency ofKhz(double khz) {
    return new Frequency(Math.round(khz * 1000));
  }

  public double khz() {
    return hz / 1000.0;
  }

  public Mode mode() {
    if (NAVTEX.contains(this)) {
      return Mode.NAVTEX;
    }
    return hz >= LOWEST_VHF_HZ ? Mode.DSC_VHF : Mode.DSC_HF;
  }

  @Override
  public String toString() {
    return equals(CHANNEL_70)
        ? "channel 70"
        : BigDecimal.valueOf(hz, 3).stripTrailingZeros().toPlainString() + " kHz";
  }
}
