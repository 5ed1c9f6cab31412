package org.shorewatch.modem.dsc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Listeners that are sent to wherever the tone finder sees a signal. Each starts a few seconds in
 * the past, so it misses nothing by being called late.
 */
final class Rovers {
  private static final int MOST = 3;
  private static final int REPLAY_SECONDS = 4;

  /** A listener hears 106 Hz either side, and the finder may be 30 Hz out. */
  private static final double COVERED_HZ = 75;

  /** How long a listener stays where it has heard no call, and where it has. */
  private static final double TRIAL_SECONDS = 3;

  private static final double STAY_SECONDS = 600;

  private final int sampleRate;
  private final double fixedCentreHz;
  private final BiFunction<Double, Long, Listener> factory;
  private final ToneFinder finder;
  private final float[] past;

  /** Each listener, and the sample until which it is kept. */
  private final Map<Listener, Long> listeners = new LinkedHashMap<>();

  private long samples;

  /** The factory is given a centre, and the number of the first sample that it will be fed. */
  Rovers(int sampleRate, double fixedCentreHz, BiFunction<Double, Long, Listener> factory) {
    this.sampleRate = sampleRate;
    this.fixedCentreHz = fixedCentreHz;
    this.factory = factory;
    finder = new ToneFinder(sampleRate, this::send);
    past = new float[REPLAY_SECONDS * sampleRate];
  }

  Set<Listener> listeners() {
    return listeners.keySet();
  }

  void accept(float[] audio, int offset, int length) {
    for (int done = 0; done < length; ) {
      int at = (int) (samples % past.length);
      int count = Math.min(Math.min(length - done, finder.room()), past.length - at);
      System.arraycopy(audio, offset + done, past, at, count);
      samples += count;
      done += count;
      for (Listener listener : listeners.keySet()) {
        listener.accept(past, at, count);
      }
      if (count == finder.room()) {
        listeners.replaceAll(
            (listener, until) -> listener.hearsCall() ? after(STAY_SECONDS) : until);
        listeners.values().removeIf(until -> until < samples);
      }
      finder.accept(past, at, count);
    }
  }

  private void send(double centreHz) {
    if (Math.abs(centreHz - fixedCentreHz) <= COVERED_HZ) {
      return;
    }
    for (Map.Entry<Listener, Long> entry : listeners.entrySet()) {
      if (Math.abs(centreHz - entry.getKey().centreHz) <= COVERED_HZ) {
        entry.setValue(Math.max(entry.getValue(), after(TRIAL_SECONDS)));
        return;
      }
    }
    if (listeners.size() == MOST) {
      Map.Entry<Listener, Long> idlest =
          Collections.min(listeners.entrySet(), Map.Entry.comparingByValue());
      if (idlest.getKey().hearsCall()) {
        return;
      }
      listeners.remove(idlest.getKey());
    }
    long first = Math.max(0, samples - past.length);
    Listener listener = factory.apply(centreHz, first);
    int at = (int) (samples % past.length);
    listener.accept(past, at, samples >= past.length ? past.length - at : 0);
    listener.accept(past, 0, at);
    listeners.put(listener, after(TRIAL_SECONDS));
  }

  private long after(double seconds) {
    return samples + (long) (seconds * sampleRate);
  }
}
