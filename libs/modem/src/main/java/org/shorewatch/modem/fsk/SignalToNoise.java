package org.shorewatch.modem.fsk;

import org.shorewatch.protocol.radio.Mode;

/** S/N as IEC 61097-3 §5.4.2 measures it. */
public final class SignalToNoise {
  private SignalToNoise() {}

  public static double bandwidthHz(Mode mode) {
    return mode == Mode.DSC_VHF ? 2700 : 300;
  }

  /** From the energy of a bit over the noise density. */
  public static double db(Mode mode, double bitSnr) {
    return 10 * Math.log10(bitSnr * mode.baud() / bandwidthHz(mode));
  }
}
