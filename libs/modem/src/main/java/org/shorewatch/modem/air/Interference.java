package org.shorewatch.modem.air;

import java.util.random.RandomGenerator;

/** Things that a watch receiver hears which are not calls. Each is added to some audio. */
public final class Interference {
  private static final int FORMANTS = 3;

  private Interference() {}

  /** Bursts of noise at random times, each dying away over about {@code seconds}. */
  public static void addCrashes(
      float[] audio,
      int rate,
      double perSecond,
      double seconds,
      double size,
      RandomGenerator random) {
    double keep = Math.exp(-1 / (seconds * rate));
    double level = 0;
    for (int i = 0; i < audio.length; i++) {
      level =
          random.nextDouble() * rate < perSecond ? size : level < 1e-3 * size ? 0 : level * keep;
      audio[i] += level == 0 ? 0 : (float) (level * random.nextGaussian());
    }
  }

  /** A carrier that drifts, and is keyed on and off or between two tones, like Morse or RTTY. */
  public static void addTone(
      float[] audio,
      int rate,
      double hz,
      double shiftHz,
      double baud,
      double size,
      RandomGenerator random) {
    double driftHz = random.nextGaussian() * 20 / audio.length;
    int perElement = (int) Math.max(1, rate / baud);
    double phase = 0;
    boolean mark = true;
    for (int i = 0; i < audio.length; i++) {
      mark = i % perElement == 0 ? random.nextBoolean() : mark;
      phase += 2 * Math.PI * (hz + driftHz * i + (mark ? -shiftHz : shiftHz) / 2) / rate;
      phase -= phase > Math.PI ? 2 * Math.PI : 0;
      audio[i] += mark || shiftHz > 0 ? (float) (size * Math.sin(phase)) : 0;
    }
  }

  /** Syllables: a gliding pulse train or a hiss, through three resonances that differ each time. */
  public static void addSpeech(float[] audio, int rate, double size, RandomGenerator random) {
    for (int start = 0; start < audio.length; ) {
      int length = Math.min(audio.length - start, (int) (rate * random.nextDouble(0.08, 0.35)));
      float[] source = excitation(length, rate, random);
      for (int formant = 0; formant < FORMANTS; formant++) {
        double hz = random.nextDouble(300 + 750 * formant, 900 + 1100 * formant);
        addResonance(audio, start, source, hz / rate, random.nextDouble(60, 200) / rate, size);
      }
      start += length + (random.nextInt(4) == 0 ? random.nextInt(rate / 2) : 0);
    }
  }

  private static float[] excitation(int length, int rate, RandomGenerator random) {
    float[] source = new float[length];
    boolean voiced = random.nextInt(5) > 0;
    double pitchHz = random.nextDouble(80, 260);
    double glideHz = random.nextDouble(-40, 40) / length;
    double cycle = 0;
    for (int i = 0; i < length; i++) {
      cycle += (pitchHz + glideHz * i) / rate;
      double pulse = cycle >= 1 ? Math.sqrt(rate / pitchHz) : 0;
      cycle -= cycle >= 1 ? 1 : 0;
      double swell = 4.0 * i * (length - i) / length / length;
      source[i] = (float) (swell * (voiced ? pulse : random.nextGaussian()));
    }
    return source;
  }

  private static void addResonance(
      float[] audio, int start, float[] source, double cycles, double width, double size) {
    double radius = Math.exp(-Math.PI * width);
    double feedback = 2 * radius * Math.cos(2 * Math.PI * cycles);
    double gain = size * Math.sqrt(1 - radius) * Math.sin(2 * Math.PI * cycles);
    double last = 0;
    double before = 0;
    for (int i = 0; i < source.length; i++) {
      double now = source[i] + feedback * last - radius * radius * before;
      audio[start + i] += (float) (gain * now);
      before = last;
      last = now;
    }
  }
}
