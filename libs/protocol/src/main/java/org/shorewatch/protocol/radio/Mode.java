package org.shorewatch.protocol.radio;

/** A kind of signal that a receiver watches for. */
public enum Mode {
  DSC_HF(100, 170),
  DSC_VHF(1200, 800),
  NAVTEX(100, 170);

  /** Where a watchkeeping receiver puts the two tones, in every mode. */
  public static final double NOMINAL_CENTRE_HZ = 1700;

  private final int baud;
  private final int shiftHz;

  Mode(int baud, int shiftHz) {
    this.baud = baud;
    this.shiftHz = shiftHz;
  }

  public int baud() {
    return baud;
  }

  public int shiftHz() {
    return shiftHz;
  }
}
