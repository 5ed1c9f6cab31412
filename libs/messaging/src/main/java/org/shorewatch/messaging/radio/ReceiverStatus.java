package org.shorewatch.messaging.radio;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/**
 * One receiver's regular sign of life, with what the platform needs to know of its site. A receiver
 * watches one frequency: each channel of an SDR or a scanner reports under a name of its own.
 *
 * @param at by the site's clock
 * @param intervalSeconds when the next status is due
 * @param fault why the condition is not {@code WORKING}, in plain words
 * @param audio null for a receiver that gives bits or sentences
 * @param lastCallAt when something was last sent on, self-tests aside
 * @param selfTestIntervalSeconds null when this receiver runs no self-test
 * @param clockOffsetSeconds the site's clock minus the broker's; null until it has been measured
 * @param spool null for a site that keeps none
 */
public record ReceiverStatus(
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant at,
    @Nullable Position position,
    @Nullable Double antennaHeightM,
    boolean canTransmit,
    int intervalSeconds,
    Condition condition,
    @Nullable String fault,
    @Nullable Audio audio,
    @Nullable Instant lastCallAt,
    @Nullable Integer selfTestIntervalSeconds,
    @Nullable Double clockOffsetSeconds,
    @Nullable Spool spool) {

  /** Only a {@code WORKING} receiver covers its frequency. */
  public enum Condition {
    WORKING,
    /** The source cannot be opened, or has stopped giving data. */
    DISCONNECTED,
    /** Samples arrive, but without even the noise of a live receiver. */
    DEAD_AUDIO,
    /** The same samples arrive over and over. */
    FROZEN_AUDIO
  }

  /**
   * The signal since the last status.
   *
   * @param clippedFraction of the samples, from 0 to 1
   * @param droppedSamples since the edge started
   */
  public record Audio(
      double levelDbfs, double noiseFloorDbfs, double clippedFraction, long droppedSamples) {}

  /**
   * What the site holds for Kafka.
   *
   * @param discarded records given up for lack of room since the edge started
   * @param fault set while the spool or its disk is full, or cannot be written
   */
  public record Spool(
      long records, long bytes, long limitBytes, long discarded, @Nullable String fault) {}

  /** A working receiver that measures nothing. */
  public static ReceiverStatus working(
      String site,
      String receiver,
      double frequencyKhz,
      Origin origin,
      Instant at,
      @Nullable Position position,
      @Nullable Double antennaHeightM,
      boolean canTransmit) {
    return new ReceiverStatus(
        site,
        receiver,
        frequencyKhz,
        origin,
        at,
        position,
        antennaHeightM,
        canTransmit,
        5,
        Condition.WORKING,
        null,
        null,
        null,
        null,
        null,
        null);
  }
}
