package org.shorewatch.modem.dsc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorewatch.modem.fsk.Tones;
import org.shorewatch.protocol.radio.Mode;

/**
 * Audio to bursts of soft bits. A burst is given out as soon as its call ends; if an expansion
 * follows, a longer burst with the same start follows too. Memory is bounded. Not thread-safe.
 */
public final class DscDemodulator {
  private static final int LOWEST_RATE = 8000;
  private static final int HIGHEST_RATE = 192_000;
  private static final int REMEMBERED_BURSTS = 8;

  /** Two listeners that hear one call time its start to within this many bits. */
  private static final double SAME_START_BITS = 2;

  private final Band band;
  private final int sampleRate;
  private final double centreHz;
  private final boolean searching;
  private final Consumer<SoftBurst> bursts;
  private final Deque<SoftBurst> recent = new ArrayDeque<>();

  private Listener fixed;
  private @Nullable Rovers rovers;
  private long samples;

  /**
   * @param centreHz where the two tones' centre is, to within 100 Hz on MF/HF and 60 Hz on VHF.
   *     Without it, MF/HF is searched from 400 to 3000 Hz; VHF has its tones fixed by the standard.
   */
  public DscDemodulator(
      Mode mode, int sampleRate, OptionalDouble centreHz, Consumer<SoftBurst> bursts) {
    band = Band.of(mode);
    this.sampleRate = sampleRate;
    this.centreHz = centreHz.orElse(Mode.NOMINAL_CENTRE_HZ);
    this.bursts = bursts;
    searching = centreHz.isEmpty() && mode == Mode.DSC_HF;
    if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
      throw new IllegalArgumentException(
          "The sample rate must be 8 to 192 kHz, but this is " + sampleRate + " Hz");
    }
    Tones.requireFit(mode, sampleRate, this.centreHz);
    restart();
  }

  public void accept(float[] audio, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, audio.length);
    // In short pieces, so that the listeners' bursts come out in order.
    for (int done = 0; done < length; done += sampleRate) {
      int count = Math.min(sampleRate, length - done);
      fixed.accept(audio, offset + done, count);
      if (rovers != null) {
        rovers.accept(audio, offset + done, count);
      }
    }
    samples += length;
  }

  /** Gives out whatever the end of the stream cut short. More audio may follow, as after a gap. */
  public void flush() {
    fixed.flush();
    if (rovers != null) {
      rovers.listeners().forEach(Listener::flush);
    }
    restart();
  }

  /** Whether more than 20 dots were just heard, which is what stops a scanning receiver. */
  public boolean dotsPresent() {
    return any(Listener::hearsDots);
  }

  /** Whether dots or a call are being heard now, so that nothing should be sent. */
  public boolean signalPresent() {
    return any(listener -> listener.hearsDots() || listener.hearsCall());
  }

  private boolean any(Predicate<Listener> hears) {
    return hears.test(fixed)
        || (rovers != null
            && !rovers.listeners().isEmpty()
            && rovers.listeners().stream().anyMatch(hears));
  }

  private void restart() {
    long origin = samples;
    fixed = listener(centreHz, origin);
    rovers =
        searching
            ? new Rovers(sampleRate, centreHz, (hz, first) -> listener(hz, origin + first))
            : null;
  }

  private Listener listener(double hz, long firstSample) {
    return new Listener(
        band,
        sampleRate,
        hz,
        (double) firstSample / sampleRate,
        burst -> give(burst, hz - centreHz));
  }

  /** A call that two listeners heard is given out again only if the second did clearly better. */
  private void give(SoftBurst heard, double tunedOffHz) {
    double start = heard.startSeconds();
    for (SoftBurst earlier : recent) {
      if (Math.abs(earlier.startSeconds() - start) * band.mode().baud() < SAME_START_BITS) {
        if (heard.llrs().length <= earlier.llrs().length && heard.snrDb() < earlier.snrDb() + 1) {
          return;
        }
        start = earlier.startSeconds();
      }
    }
    SoftBurst burst =
        new SoftBurst(heard.llrs(), start, heard.snrDb(), heard.frequencyErrorHz() + tunedOffHz);
    recent.addLast(burst);
    if (recent.size() > REMEMBERED_BURSTS) {
      recent.removeFirst();
    }
    bursts.accept(burst);
  }
}
