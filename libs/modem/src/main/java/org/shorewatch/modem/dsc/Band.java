package org.shorewatch.modem.dsc;

import org.shorewatch.protocol.radio.Mode;

/**
 * What differs between MF/HF and VHF.
 *
 * @param cutoffHz of the channel filter, either side of the centre
 * @param tunings how many slicers there are either side of the centre
 * @param tuningStep the distance between slicers, in cycles a bit
 * @param snrExcessDb by how much S/N reads high, because the noise is measured in the skirts of the
 *     tones, which the channel filter trims; found by simulation
 */
record Band(Mode mode, double cutoffHz, int tunings, double tuningStep, double snrExcessDb) {
  static Band of(Mode mode) {
    return switch (mode) {
      // Five slicers 42.5 Hz apart cover ±106 Hz, and lose at most 0.7 dB between them.
      case DSC_HF -> new Band(mode, 400, 2, 0.425, 0);
      // One slicer is ample for ±60 Hz.
      case DSC_VHF -> new Band(mode, 1900, 0, 0.08, 1.1);
      case NAVTEX -> throw new IllegalArgumentException("NAVTEX is not a DSC mode");
    };
  }

  /** How far from a slicer a carrier is sought; noise may favour the second nearest. */
  double carrierRange() {
    return 0.8 * tuningStep;
  }

  double index() {
    return (double) mode.shiftHz() / mode.baud();
  }
}
