package org.shorewatch.decoder.audio;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.service.database.SqlTime;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** What the receivers heard around distress and urgency calls. */
@Component
final class AudioClips {
  /** {@code url} gives the WAV file. */
  record CallAudio(
      String id, String site, String receiver, Instant startsAt, Instant endsAt, String url) {}

  private final JdbcClient jdbc;

  AudioClips(JdbcClient jdbc, Subscriptions subscriptions) {
    this.jdbc = jdbc;
    subscriptions.consume(Topics.AUDIO_CLIPS, "decoder-audio-archive", this::store);
  }

  List<CallAudio> of(CallRecord call) {
    return jdbc.sql(
            "select id, site, receiver, starts_at, ends_at from audio_clips where burst_ids && ?::text[] order by starts_at desc, id")
        .param(call.receptions().stream().map(CallRecord.Reception::id).toArray(String[]::new))
        .query(
            (row, n) ->
                new CallAudio(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getObject(4, OffsetDateTime.class).toInstant(),
                    row.getObject(5, OffsetDateTime.class).toInstant(),
                    UriComponentsBuilder.fromPath("/api/v1/calls/{id}/audio/{clip}")
                        .encode()
                        .buildAndExpand(call.id(), row.getString(1))
                        .toUriString()))
        .list();
  }

  Optional<byte[]> wav(String id) {
    return jdbc.sql("select wav from audio_clips where id = ?")
        .param(id)
        .query((row, n) -> row.getBytes(1))
        .optional();
  }

  private void store(AudioClip clip) {
    jdbc.sql(
            """
            insert into audio_clips (id, site, receiver, starts_at, ends_at, burst_ids, wav)
            values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing
            """)
        .params(
            clip.id(),
            clip.site(),
            clip.receiver(),
            SqlTime.of(clip.startsAt()),
            SqlTime.of(clip.endsAt()),
            clip.burstIds().toArray(String[]::new),
            clip.wav())
        .update();
  }
}
