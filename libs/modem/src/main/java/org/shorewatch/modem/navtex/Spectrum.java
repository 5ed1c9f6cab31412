package org.shorewatch.modem.navtex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shorewatch.protocol.radio.Mode;

/** The spectrum of one window: where tone pairs stand, and the channel around any of them. */
final class Spectrum {
  /** Fading the window's ends keeps a strong carrier from spreading over the channel. */
  private static final double TAPER_SECONDS = 0.3;

  private static final double STEP_HZ = 2.5;

  /** Keying at 100 Bd leaves most of a tone's power within this of it. */
  private static final double TONE_HALF_WIDTH_HZ = 30;

  /** Six seconds of noise vary by 4% in a pair of such bands; a signal at -8 dB adds 25%. */
  private static final double ABOVE_FLOOR = 1.2;

  private static final double FLOOR_HALF_WIDTH_HZ = 300;
  private static final double RIVAL = 0.4;
  private static final int MOST_CANDIDATES = 3;

  // Flat over both tones and their first sidelobes, and closed before a neighbour at 500 Hz.
  private static final double CHANNEL_FLAT_HZ = 220;
  private static final double CHANNEL_EDGE_HZ = 320;
  private static final double CHANNEL_RATE = 800;

  private final Baseband bins;
  private final double binHz;

  Spectrum(Baseband window) {
    int length = window.re.length;
    bins = new Baseband(powerOfTwoFrom(length), window.rate);
    binHz = window.rate / bins.re.length;
    System.arraycopy(window.re, 0, bins.re, 0, length);
    System.arraycopy(window.im, 0, bins.im, 0, length);
    double taper = TAPER_SECONDS * window.rate;
    for (int i = 0; i < taper; i++) {
      float gain = (float) rise(i / taper);
      bins.re[i] *= gain;
      bins.im[i] *= gain;
      bins.re[length - 1 - i] *= gain;
      bins.im[length - 1 - i] *= gain;
    }
    Crashes.blank(bins, length);
    bins.transform();
  }

  /** The centres, within the reach either side of 0 Hz, that have two tones about them. */
  List<Double> tonePairs(double reachHz) {
    int margin = steps(FLOOR_HALF_WIDTH_HZ);
    int middle = steps(reachHz) + margin;
    double[] tone = tonePowers(middle);
    int half = steps(Mode.NAVTEX.shiftHz() / 2.0);
    double[] pair = new double[tone.length];
    for (int i = margin; i < tone.length - margin; i++) {
      // The harmonic mean, which a lone carrier cannot raise far.
      pair[i] = 2 / (1 / tone[i - half] + 1 / tone[i + half]);
    }
    List<Integer> peaks = new ArrayList<>();
    int apart = steps(2 * TONE_HALF_WIDTH_HZ);
    for (int i = margin; i < tone.length - margin; i++) {
      double height = pair[i];
      if (height >= Math.max(pair[i - 1], pair[i + 1])
          && IntStream.rangeClosed(i - apart, i + apart).allMatch(j -> pair[j] <= height)
          && height > ABOVE_FLOOR * median(Arrays.copyOfRange(tone, i - margin, i + margin))) {
        peaks.add(i);
      }
    }
    peaks.sort(Comparator.comparingDouble(i -> -pair[i]));
    return peaks.stream()
        .limit(MOST_CANDIDATES)
        .filter(i -> pair[i] > RIVAL * pair[peaks.get(0)])
        .map(i -> (i - middle) * STEP_HZ)
        .toList();
  }

  /** The window again, filtered to one channel and with its centre moved to 0 Hz. */
  Baseband channel(double centreHz) {
    int length = powerOfTwoFrom((int) (CHANNEL_RATE / binHz));
    Baseband channel = new Baseband(length, length * binHz);
    int centre = (int) Math.round(centreHz / binHz);
    int edge = (int) (CHANNEL_EDGE_HZ / binHz);
    for (int bin = -edge; bin <= edge; bin++) {
      double inside = CHANNEL_EDGE_HZ - Math.abs(bin * binHz);
      float gain = (float) (rise(inside / (CHANNEL_EDGE_HZ - CHANNEL_FLAT_HZ)) / bins.re.length);
      int from = Math.floorMod(centre + bin, bins.re.length);
      // The forward transform of the mirrored bins is the inverse transform.
      int to = Math.floorMod(-bin, length);
      channel.re[to] = gain * bins.re[from];
      channel.im[to] = gain * bins.im[from];
    }
    channel.transform();
    return channel;
  }

  /** The power in a tone's width about each step from {@code -middle} to {@code middle}. */
  private double[] tonePowers(int middle) {
    double[] inStep = new double[2 * middle + 1];
    for (int i = 0; i < inStep.length; i++) {
      int from = (int) Math.round((i - middle - 0.5) * STEP_HZ / binHz);
      int to = (int) Math.round((i - middle + 0.5) * STEP_HZ / binHz);
      for (int bin = from; bin < to; bin++) {
        inStep[i] += bins.power(bin & (bins.re.length - 1));
      }
    }
    double[] tone = new double[inStep.length];
    int width = steps(1.5 * TONE_HALF_WIDTH_HZ);
    for (int i = 0; i < tone.length; i++) {
      for (int j = Math.max(0, i - width); j < Math.min(tone.length, i + width); j++) {
        tone[i] += (width - Math.abs(j - i)) * inStep[j];
      }
    }
    return tone;
  }

  private static int steps(double hz) {
    return (int) Math.round(hz / STEP_HZ);
  }

  /** A raised cosine from 0 to 1, and 1 beyond. */
  private static double rise(double x) {
    return x >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * x);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private static int powerOfTwoFrom(int least) {
    return Integer.highestOneBit(2 * least - 1);
  }
}
