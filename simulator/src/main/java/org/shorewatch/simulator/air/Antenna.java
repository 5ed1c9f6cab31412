package org.shorewatch.simulator.air;

import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** One end of a radio path. The model is only good enough to make range matter. */
public record Antenna(Position position, double heightM) {
  private static final double STRONGEST_DB = 25;
  private static final double AT_VHF_HORIZON_DB = 6;
  private static final double AT_MF_RANGE_DB = 10;
  private static final double MF_RANGE_NM = 150;
  private static final double SKY_WAVE_DB = 10;
  private static final double HIGHEST_MF_KHZ = 3000;

  /** In 300 Hz at 100 Bd, and in 2700 Hz on VHF. */
  public double snrDb(Antenna other, Frequency frequency) {
    double distanceNm = Math.max(0.01, position.distanceNm(other.position));
    double snrDb;
    if (frequency.mode() == Mode.DSC_VHF) {
      double horizons = distanceNm / (2.5 * (Math.sqrt(heightM) + Math.sqrt(other.heightM)));
      snrDb = AT_VHF_HORIZON_DB - (horizons < 1 ? 30 : 120) * Math.log10(horizons);
    } else {
      double groundWave = AT_MF_RANGE_DB - 20 * Math.log10(distanceNm / MF_RANGE_NM);
      snrDb = frequency.khz() > HIGHEST_MF_KHZ ? Math.max(SKY_WAVE_DB, groundWave) : groundWave;
    }
    return Math.min(STRONGEST_DB, snrDb);
  }
}
