package org.shorewatch.modem.air;

import java.util.random.RandomGenerator;
import org.shorewatch.modem.fsk.SignalToNoise;
import org.shorewatch.protocol.radio.Mode;

/**
 * A simulated transmitter, path and receiver, from bits to noisy audio. The signal has unit power.
 */
public final class RadioPath {
  private final Mode mode;
  private final int sampleRate;
  private final double noise;
  private final RandomGenerator random;

  private double centreHz = Mode.NOMINAL_CENTRE_HZ;
  private double speed = 1;
  private double lowerToneGain = 1;
  private boolean inverted;
  private boolean switched;
  private boolean fading;

  public RadioPath(Mode mode, int sampleRate, double snrDb, RandomGenerator random) {
    this.mode = mode;
    this.sampleRate = sampleRate;
    this.random = random;
    noise = Math.sqrt(Math.pow(10, -snrDb / 10) * sampleRate / 2 / SignalToNoise.bandwidthHz(mode));
  }

  public RadioPath centredOn(double hz) {
    centreHz = hz;
    return this;
  }

  /** The bit rate is high by this fraction; the tones stay where they are. */
  public RadioPath clockError(double fraction) {
    speed = 1 + fraction;
    return this;
  }

  /** The lower tone is this much louder than the upper. */
  public RadioPath imbalance(double db) {
    lowerToneGain = Math.pow(10, db / 20);
    return this;
  }

  /** As heard on the wrong sideband. */
  public RadioPath inverted() {
    inverted = true;
    return this;
  }

  /** Keyed between two free-running oscillators, so that the phase jumps. */
  public RadioPath switched() {
    switched = true;
    return this;
  }

  /** Over two paths; see {@link Fading}. */
  public RadioPath fading() {
    fading = true;
    return this;
  }

  /** Noise alone, for as long as so many bits would take. */
  public float[] idle(double bits) {
    float[] samples = new float[(int) (bits * sampleRate / mode.baud())];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (noise * random.nextGaussian());
    }
    return samples;
  }

  /** The bits in noise; true is the lower tone. */
  public float[] send(boolean[] bits) {
    float[] samples = idle(bits.length / speed);
    double bitSeconds = 1 / (mode.baud() * speed);
    double scale = 2 / Math.sqrt(1 + lowerToneGain * lowerToneGain);
    double[] cycles = {random.nextDouble(), random.nextDouble()};
    Fading paths = new Fading(random);
    int next = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      boolean lower = bits[bit] != inverted;
      double hz = centreHz + (lower ? -0.5 : 0.5) * mode.shiftHz();
      double start = bit * bitSeconds;
      double[] gain = fading ? paths.gain(start, hz) : new double[] {1, 0};
      double size = scale * (lower ? lowerToneGain : 1) * Math.hypot(gain[0], gain[1]);
      double atStart = switched ? cycles[lower ? 1 : 0] + hz * start : cycles[0];
      double phase =
          2 * Math.PI * (atStart + hz * ((double) next / sampleRate - start))
              + Math.atan2(gain[1], gain[0]);
      int end = Math.min(samples.length, (int) Math.ceil((start + bitSeconds) * sampleRate));
      addTone(samples, next, end, size, phase, 2 * Math.PI * hz / sampleRate);
      next = end;
      cycles[0] += switched ? 0 : hz * bitSeconds;
    }
    return samples;
  }

  private static void addTone(
      float[] samples, int from, int to, double size, double phase, double step) {
    double twiceCos = 2 * Math.cos(step);
    double before = size * Math.cos(phase - step);
    double now = size * Math.cos(phase);
    for (int i = from; i < to; i++) {
      samples[i] += (float) now;
      double after = twiceCos * now - before;
      before = now;
      now = after;
    }
  }
}
