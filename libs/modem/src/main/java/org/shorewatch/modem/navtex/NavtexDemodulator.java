package org.shorewatch.modem.navtex;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shorewatch.modem.dsp.Downconverter;
import org.shorewatch.protocol.radio.Mode;

/**
 * Audio to soft bits, for as long as it holds mode B traffic. Every two seconds it looks afresh at
 * the last six and gives out the middle two, so there is no loop to pull in or to lose lock.
 */
public final class NavtexDemodulator {
  private static final int HOP_SECONDS = 2;
  private static final int WINDOW_SECONDS = 3 * HOP_SECONDS;

  /** In nats: three clean characters to begin, and less to carry on through a fade. */
  private static final double EVIDENCE_TO_BEGIN = 18;

  private static final double EVIDENCE_TO_CONTINUE = 6;

  /** Where the tones are looked for, and the baseband that this takes. */
  private record Search(
      double centreHz, double reachHz, int rate, double cutoffHz, double filterSeconds) {
    static final Search VOICE_BAND = new Search(1800, 1400, 4000, 1800, 0.006);

    /** IEC 61097-6 §3.2.3 asks for ±50 Hz. */
    static Search around(double centreHz) {
      return new Search(centreHz, 80, 1000, 480, 0.012);
    }
  }

  private record Tuned(double offsetHz, Keying keying) {}

  private final Search search;
  private final double nominalHz;
  private final Consumer<SoftStretch> stretches;
  private final Downconverter downconverter;
  private final Baseband window;
  private int filled;
  private long windowStartSeconds = -HOP_SECONDS;
  private OptionalDouble lastOffsetHz = OptionalDouble.empty();
  private double lastBaud = Mode.NAVTEX.baud();
  private double lastBitSeconds = Double.NEGATIVE_INFINITY;

  /**
   * @param centreHz midway between the tones; if empty, they are looked for from 400 to 3200 Hz
   */
  public NavtexDemodulator(
      int sampleRate, OptionalDouble centreHz, Consumer<SoftStretch> stretches) {
    nominalHz = centreHz.orElse(Mode.NOMINAL_CENTRE_HZ);
    int shiftHz = Mode.NAVTEX.shiftHz();
    if (!(nominalHz > shiftHz && nominalHz + shiftHz < sampleRate / 2.0)) {
      throw new IllegalArgumentException(
          "Tones around " + nominalHz + " Hz do not fit into " + sampleRate + " samples a second");
    }
    this.stretches = stretches;
    search = centreHz.isPresent() ? Search.around(nominalHz) : Search.VOICE_BAND;
    window = new Baseband(WINDOW_SECONDS * search.rate(), search.rate());
    filled = HOP_SECONDS * search.rate();
    downconverter =
        new Downconverter(
            sampleRate,
            search.rate(),
            search.centreHz(),
            search.cutoffHz(),
            search.filterSeconds(),
            this::take);
  }

  public void accept(float[] samples, int offset, int length) {
    downconverter.accept(samples, offset, length);
  }

  /** Gives out the last few seconds, at the end of the audio. */
  public void flush() {
    downconverter.flush();
    for (int i = 0; i < 2 * HOP_SECONDS * search.rate(); i++) {
      take(0, 0);
    }
  }

  public boolean signalPresent() {
    return lastOffsetHz.isPresent();
  }

  private void take(float re, float im) {
    window.re[filled] = re;
    window.im[filled] = im;
    if (++filled == window.re.length) {
      Optional<Tuned> tuned = tune(new Spectrum(window));
      lastOffsetHz = OptionalDouble.empty();
      tuned.ifPresent(this::giveOut);
      int hop = HOP_SECONDS * search.rate();
      filled -= hop;
      System.arraycopy(window.re, hop, window.re, 0, filled);
      System.arraycopy(window.im, hop, window.im, 0, filled);
      windowStartSeconds += HOP_SECONDS;
    }
  }

  private Optional<Tuned> tune(Spectrum spectrum) {
    return clearest(spectrum, spectrum.tonePairs(search.reachHz()))
        .or(() -> clearest(spectrum, lastOffsetHz.stream().boxed().toList()));
  }

  private Optional<Tuned> clearest(Spectrum spectrum, List<Double> offsetsHz) {
    double needed = signalPresent() ? EVIDENCE_TO_CONTINUE : EVIDENCE_TO_BEGIN;
    return offsetsHz.stream()
        .map(hz -> new Tuned(hz, new Keying(spectrum.channel(hz), WINDOW_SECONDS, lastBaud)))
        .filter(tuned -> tuned.keying().evidence() >= needed)
        .max(Comparator.comparingDouble(tuned -> tuned.keying().evidence()));
  }

  private void giveOut(Tuned tuned) {
    BitClock clock = tuned.keying().clock;
    double next = lastBitSeconds - windowStartSeconds + clock.bitSeconds() / 2;
    int from = clock.firstFrom(Math.max(next, HOP_SECONDS - clock.bitSeconds()));
    int to = clock.firstFrom(2 * HOP_SECONDS);
    CoherentReading reading = new CoherentReading(tuned.keying());
    lastOffsetHz = OptionalDouble.of(tuned.offsetHz());
    lastBaud = 1 / clock.bitSeconds();
    lastBitSeconds = windowStartSeconds + clock.starts()[to - 1];
    stretches.accept(
        new SoftStretch(
            windowStartSeconds + clock.starts()[from],
            reading.llrs(from, to),
            reading.snrDb(from, to),
            search.centreHz() + tuned.offsetHz() + reading.offsetHz() - nominalHz));
  }
}
