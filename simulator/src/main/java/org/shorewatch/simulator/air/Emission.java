package org.shorewatch.simulator.air;

import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/**
 * Audio on the air.
 *
 * @param startSeconds since the simulation began
 * @param audio at {@link Air#RATE_HZ}, with its peaks at 1
 */
@SuppressWarnings("ArrayRecordComponent") // Emissions are never compared.
public record Emission(Antenna from, Frequency frequency, double startSeconds, float[] audio) {
  public double endSeconds() {
    return startSeconds + (double) audio.length / Air.RATE_HZ;
  }

  /** Adds it, as loud as {@code at} hears it, to a block that begins at {@code firstSample}. */
  void mixInto(float[] block, long firstSample, Antenna at) {
    long offset = firstSample - Math.round(startSeconds * Air.RATE_HZ);
    if (offset <= -block.length || offset >= audio.length) {
      return;
    }
    double bandwidthHz = frequency.mode() == Mode.DSC_VHF ? 2700 : 300;
    double noisePower = Air.NOISE * Air.NOISE * bandwidthHz / (Air.RATE_HZ / 2.0);
    float amplitude =
        (float) Math.sqrt(2 * noisePower * Math.pow(10, from.snrDb(at, frequency) / 10));
    for (int i = (int) Math.max(0, -offset); i < block.length && offset + i < audio.length; i++) {
      block[i] += amplitude * audio[(int) offset + i];
    }
  }
}
