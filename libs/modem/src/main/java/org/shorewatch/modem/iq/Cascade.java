package org.shorewatch.modem.iq;

import java.util.ArrayList;
import java.util.List;

/**
 * A steep filter with a large fall in rate, done in stages. The early stages only keep aliases out
 * of the final band, so they need about six multiplications for each input sample.
 */
final class Cascade {
  private static final int LARGEST_STEP = 8;

  private final List<Resampler> stages = new ArrayList<>();

  Cascade(double inRateHz, double outRateHz, double passHz, double stopHz) {
    double rateHz = inRateHz;
    while (rateHz >= 4 * outRateHz) {
      int step = (int) Math.min(LARGEST_STEP, rateHz / (2 * outRateHz));
      stages.add(new Resampler(rateHz, rateHz / step, passHz, rateHz / step - stopHz));
      rateHz /= step;
    }
    stages.add(new Resampler(rateHz, outRateHz, passHz, stopHz));
  }

  int process(float[] samples, int count) {
    float[] input = samples;
    int made = count;
    for (Resampler stage : stages) {
      made = stage.process(input, made);
      input = stage.output();
    }
    return made;
  }

  float[] output() {
    return stages.get(stages.size() - 1).output();
  }
}
