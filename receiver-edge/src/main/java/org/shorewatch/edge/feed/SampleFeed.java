package org.shorewatch.edge.feed;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ObjIntConsumer;
import org.shorewatch.edge.audio.BadAudioException;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.health.AudioMeter;
import org.shorewatch.edge.health.SampleClock;
import org.shorewatch.edge.receive.Listener;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.modem.iq.Channeliser;
import org.shorewatch.protocol.radio.Mode;

/** Audio or IQ that arrives in real time, and feeds one receiver for each tap. */
public final class SampleFeed implements Feed<SampleStream> {
  public static final double DEAD_AUDIO_DBFS = -80;
  public static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int BLOCKS_A_SECOND = 50;
  private static final int LARGEST_BLOCK = 8192;

  private final Source<SampleStream> source;
  private final List<Tap> taps;
  private final double deadBelowDbfs;
  private long droppedSamples;

  public SampleFeed(Source<SampleStream> source, List<Tap> taps, double deadBelowDbfs) {
    this.source = source;
    this.taps = List.copyOf(taps);
    this.deadBelowDbfs = deadBelowDbfs;
  }

  /** Mono audio with its tones at the nominal centre. */
  public static SampleFeed mono(Source<SampleStream> source, Receiver receiver) {
    var tap = new Tap.Side(receiver, 0, OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ));
    return new SampleFeed(source, List.of(tap), DEAD_AUDIO_DBFS);
  }

  @Override
  public List<Receiver> receivers() {
    return taps.stream().map(Tap::receiver).toList();
  }

  @Override
  public Source<SampleStream> source() {
    return source;
  }

  @Override
  public Duration patience() {
    return PATIENCE;
  }

  @Override
  public void read(SampleStream stream, Watch watch, Runnable alive) throws IOException {
    var clock = new SampleClock(stream.rateHz(), watch.clock(), System::nanoTime);
    List<Listener> listeners = new ArrayList<>();
    List<ObjIntConsumer<float[][]>> stages = new ArrayList<>();
    for (Tap tap : taps) {
      stages.add(connect(tap, stream, watch, clock, listeners));
    }
    taps.stream()
        .mapToInt(SampleFeed::meteredSide)
        .distinct()
        .forEach(side -> stages.add(meter(side, stream.rateHz())));
    float[][] block = block(stream);
    try {
      for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
        alive.run();
        droppedSamples += clock.arrived(count);
        for (ObjIntConsumer<float[][]> stage : stages) {
          stage.accept(block, count);
        }
      }
    } finally {
      listeners.forEach(Listener::flush);
    }
  }

  /** Room for 20 ms, so that a source which fills each block delays no call by more. */
  static float[][] block(SampleStream stream) {
    return new float[stream.channels()]
        [Math.min(LARGEST_BLOCK, stream.rateHz() / BLOCKS_A_SECOND + 1)];
  }

  private static ObjIntConsumer<float[][]> connect(
      Tap tap, SampleStream stream, Watch watch, SampleClock clock, List<Listener> listeners)
      throws BadAudioException {
    int needed = tap instanceof Tap.Side side ? side.side() + 1 : 2;
    if (stream.channels() < needed) {
      throw new BadAudioException(
          "the source has " + stream.channels() + " channels, but " + needed + " are needed");
    }
    try {
      if (tap instanceof Tap.Side side) {
        var listener =
            new Listener(tap.receiver(), stream.rateHz(), side.centreHz(), watch, clock::at);
        listeners.add(listener);
        return (block, count) -> listener.accept(block[side.side()], count);
      }
      var channeliser =
          new Channeliser(
              tap.receiver().channel().mode(), stream.rateHz(), ((Tap.Iq) tap).offsetHz());
      // No centre is given, so that the tones are followed when the SDR's crystal drifts.
      var listener =
          new Listener(
              tap.receiver(), channeliser.audioRateHz(), OptionalDouble.empty(), watch, clock::at);
      listeners.add(listener);
      return (block, count) -> {
        int made = channeliser.process(block[0], block[1], count);
        listener.accept(channeliser.audio(), made);
      };
    } catch (IllegalArgumentException e) {
      throw new BadAudioException(String.valueOf(e.getMessage()));
    }
  }

  private ObjIntConsumer<float[][]> meter(int side, int rateHz) {
    var meter = new AudioMeter(rateHz, deadBelowDbfs);
    List<Receiver> receivers =
        taps.stream().filter(tap -> meteredSide(tap) == side).map(Tap::receiver).toList();
    return (block, count) -> {
      if (meter.accept(block[side], count)) {
        var health = meter.health(droppedSamples);
        receivers.forEach(receiver -> receiver.setHealth(health));
      }
    };
  }

  /** IQ is metered at the converter, where clipping and a frozen buffer show. */
  private static int meteredSide(Tap tap) {
    return tap instanceof Tap.Side side ? side.side() : 0;
  }
}
