package org.shorewatch.edge.feed;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.shorewatch.edge.audio.BadAudioException;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.health.AudioMeter;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.health.SampleClock;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.protocol.radio.Mode;

/** Audio or IQ that arrives in real time, and goes to each of its taps. */
public final class SampleFeed implements Feed<SampleStream> {
  public static final double DEAD_AUDIO_DBFS = -80;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /**
   * A sound card fills each block before it returns, so a block is the delay that a call suffers.
   */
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
    var tap = new AudioTap(receiver, 0, OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ));
    return new SampleFeed(source, List.of(tap), DEAD_AUDIO_DBFS);
  }

  @Override
  public List<Receiver> receivers() {
    return taps.stream().flatMap(tap -> tap.receivers().stream()).toList();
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
    Map<Integer, AudioMeter> meters =
        taps.stream()
            .map(Tap::side)
            .distinct()
            .collect(
                Collectors.toMap(
                    side -> side, side -> new AudioMeter(stream.rateHz(), deadBelowDbfs)));
    float[][] block =
        new float[stream.channels()]
            [Math.min(LARGEST_BLOCK, stream.rateHz() / BLOCKS_A_SECOND + 1)];
    List<Tap.Stage> stages = new ArrayList<>();
    try {
      for (Tap tap : taps) {
        stages.add(connect(tap, stream, watch, clock));
      }
      for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
        alive.run();
        droppedSamples += clock.arrived(count);
        for (Tap.Stage stage : stages) {
          stage.accept(block, count);
        }
        for (Map.Entry<Integer, AudioMeter> meter : meters.entrySet()) {
          if (meter.getValue().accept(block[meter.getKey()], count)) {
            setHealth(meter.getKey(), meter.getValue().health(droppedSamples));
          }
        }
        rest(stages, block[0].length, clock);
      }
    } finally {
      for (Tap.Stage stage : stages) {
        stage.close();
      }
    }
  }

  /**
   * Sleeps through the blocks that every stage would only store, since waking costs more than
   * demodulating. The last is waited for, which keeps the clock true.
   */
  private static void rest(List<Tap.Stage> stages, int blockSamples, SampleClock clock) {
    int slack = Integer.MAX_VALUE;
    for (Tap.Stage stage : stages) {
      slack = Math.min(slack, stage.slack());
    }
    if (slack > 2 * blockSamples) {
      LockSupport.parkNanos(clock.nanosUntil(slack - blockSamples));
    }
  }

  private static Tap.Stage connect(Tap tap, SampleStream stream, Watch watch, SampleClock clock)
      throws IOException {
    if (tap.side() >= stream.channels()) {
      throw new BadAudioException("the source is mono, but two channels are needed");
    }
    try {
      return tap.connect(stream.rateHz(), watch, clock::at);
    } catch (IllegalArgumentException e) {
      throw new BadAudioException(String.valueOf(e.getMessage()));
    }
  }

  private void setHealth(int side, Health health) {
    taps.stream()
        .filter(tap -> tap.side() == side)
        .flatMap(tap -> tap.receivers().stream())
        .forEach(receiver -> receiver.setHealth(health));
  }
}
