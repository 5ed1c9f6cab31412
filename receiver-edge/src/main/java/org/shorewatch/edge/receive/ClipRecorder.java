package org.shorewatch.edge.receive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.shorewatch.edge.audio.WavWriter;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.dsc.frame.Glance;

/** Remembers the last 40 s of a DSC channel, and sends on the audio around urgent calls. */
public final class ClipRecorder {
  private static final int RATE_HZ = SpeechBand.RATE_HZ;

  /** Five MF/HF alerts take 36 s, and the clip stays within {@link AudioClip#MOST_WAV_BYTES}. */
  private static final int CAPACITY = 43 * RATE_HZ;

  /** Covers the dots of an MF/HF call. */
  private static final int LEAD = 3 * RATE_HZ;

  /** After the last burst a clip waits this many bits, in which a repeat would be heard out. */
  private static final int TAIL_BITS = 900;

  private static final float LOUDEST = 0.9f;

  private final Channel channel;
  private final Uplink uplink;
  private final SpeechBand band;
  private final float[] ring = new float[CAPACITY];
  private final List<String> burstIds = new ArrayList<>();
  private long written;
  private long from;
  private long until;
  private Instant startsAt = Instant.EPOCH;

  public ClipRecorder(Channel channel, int rateHz, Uplink uplink) {
    this.channel = channel;
    this.uplink = uplink;
    band = new SpeechBand(rateHz, RATE_HZ);
  }

  /** Takes each block before the demodulator does. */
  public void accept(float[] samples, int count) {
    int made = band.process(samples, count);
    float[] audio = band.audio();
    for (int done = 0; done < made; ) {
      if (written == until) {
        flush();
      }
      int at = (int) (written % CAPACITY);
      int run = Math.min(made - done, CAPACITY - at);
      run = until > written ? (int) Math.min(run, until - written) : run;
      System.arraycopy(audio, done, ring, at, run);
      done += run;
      written += run;
    }
  }

  /** Starts or lengthens a clip if the burst may be a distress or urgency call. */
  public void consider(SoftBurst burst, BitsRecord record) {
    if (!Glance.mayBeUrgent(burst.llrs())) {
      return;
    }
    if (burstIds.isEmpty()) {
      long start = Math.round(burst.startSeconds() * RATE_HZ);
      from = Math.max(start - LEAD, Math.max(0, written - CAPACITY));
      startsAt = record.heardAt().minusNanos(nanos(start - from));
    }
    burstIds.add(record.id());
    int tail = Math.max(2 * RATE_HZ, TAIL_BITS * RATE_HZ / channel.mode().baud());
    until = Math.min(written + tail, from + CAPACITY);
  }

  /** Sends the clip in progress, if there is one. */
  public void flush() {
    if (burstIds.isEmpty()) {
      return;
    }
    float[] clip = new float[(int) (written - from)];
    int first = (int) (from % CAPACITY);
    int head = Math.min(clip.length, CAPACITY - first);
    System.arraycopy(ring, first, clip, 0, head);
    System.arraycopy(ring, 0, clip, head, clip.length - head);
    float peak = Float.MIN_NORMAL;
    for (float sample : clip) {
      peak = Math.max(peak, Math.abs(sample));
    }
    // A weak channel of an SDR would otherwise be inaudible, or round to silence.
    for (int i = 0; i < clip.length; i++) {
      clip[i] = clip[i] / peak * LOUDEST;
    }
    uplink.send(
        Topics.AUDIO_CLIPS,
        new AudioClip(
            channel.id(startsAt, burstIds),
            channel.site(),
            channel.receiver(),
            channel.frequency().khz(),
            channel.origin(),
            startsAt,
            startsAt.plusNanos(nanos(clip.length)),
            List.copyOf(burstIds),
            Base64.getEncoder().encodeToString(WavWriter.wav(clip, RATE_HZ))));
    burstIds.clear();
  }

  private static long nanos(long samples) {
    return samples * (1_000_000_000L / RATE_HZ);
  }
}
