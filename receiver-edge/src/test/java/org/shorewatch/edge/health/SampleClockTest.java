package org.shorewatch.edge.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SampleClockTest {
  private Instant booted = Instant.parse("2026-03-01T12:00:00Z");
  private long nanos;
  private final InstantSource wall = () -> booted.plusNanos(nanos);
  private final SampleClock clock =
      new SampleClock(8000, wall.withZone(ZoneOffset.UTC), () -> nanos);
  private double madeUpTo;
  private double streamSeconds;
  private long dropped;

  /** Blocks of 20 ms from a crystal that is 100 ppm slow, each up to 15 ms late. */
  private void run(int seconds) {
    Random random = new Random(1);
    for (int block = 0; block < 50 * seconds; block++) {
      madeUpTo += 0.02 * 1.0001;
      streamSeconds += 0.02;
      nanos = Math.round((madeUpTo + 0.015 * random.nextDouble()) * 1e9);
      dropped += clock.arrived(160);
    }
  }

  private void assertNewestSampleIsDatedRight() {
    assertThat(clock.at(streamSeconds))
        .isCloseTo(booted.plusNanos(Math.round(madeUpTo * 1e9)), within(3, ChronoUnit.MILLIS));
  }

  @Test
  void saysWhenFurtherSamplesAreDueAndThatLateOnesAreWaiting() {
    run(10);
    nanos = Math.round(madeUpTo * 1e9);
    assertThat(clock.nanosUntil(800)).isCloseTo(100_000_000L, within(3_000_000L));

    nanos += 200_000_000;
    assertThat(clock.nanosUntil(800)).isNegative();
  }

  @Test
  void followsADriftingCrystalThroughJitter() {
    run(3600);

    assertNewestSampleIsDatedRight();
    assertThat(dropped).isZero();
  }

  @Test
  void countsLostSamplesAndCatchesUp() {
    run(20);
    madeUpTo += 0.5;
    run(20);

    assertThat(dropped).isCloseTo(4000, within(20L));
    assertNewestSampleIsDatedRight();
  }

  @Test
  void settingTheClockShowsAtOnceAndLosesNoSamples() {
    run(20);
    booted = booted.plusSeconds(3600);

    assertNewestSampleIsDatedRight();
    run(20);
    assertThat(dropped).isZero();
  }
}
