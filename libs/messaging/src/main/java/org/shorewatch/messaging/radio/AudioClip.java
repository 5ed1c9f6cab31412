package org.shorewatch.messaging.radio;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.shorewatch.protocol.radio.Origin;

/**
 * What a receiver heard around one or more bursts that may be distress or urgency calls.
 *
 * @param burstIds the ids of the {@link BitsRecord}s that lie within the clip
 * @param wavBase64 a mono, 16-bit WAV file of at most {@link #MOST_WAV_BYTES}
 */
public record AudioClip(
    String id,
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant startsAt,
    Instant endsAt,
    List<String> burstIds,
    String wavBase64) {

  /** In Base64 this still fits Kafka's default limit of 1 MiB for a record. */
  public static final int MOST_WAV_BYTES = 700_000;

  public byte[] wav() {
    return Base64.getDecoder().decode(wavBase64);
  }
}
