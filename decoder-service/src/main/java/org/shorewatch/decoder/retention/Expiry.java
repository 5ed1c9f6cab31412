package org.shorewatch.decoder.retention;

import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.shorewatch.service.database.Schema;
import org.shorewatch.service.database.SqlTime;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Deletes what is past its retention, in pieces small enough not to hold up new calls. */
@Component
public final class Expiry {
  private static final String PRESSING =
      "(type like 'distress%' or coalesce(category, '') in ('distress', 'urgency'))";
  private static final int PIECE = 5000;

  private final RetentionSettings retention;
  private final JdbcClient jdbc;
  private final Schema schema;
  private final Clock clock;

  Expiry(RetentionSettings retention, JdbcClient jdbc, Schema schema, Clock clock) {
    this.retention = retention;
    this.jdbc = jdbc;
    this.schema = schema;
    this.clock = clock;
  }

  @Scheduled(fixedDelay = 600_000, initialDelay = 60_000)
  public void run() {
    if (!schema.isUp()) {
      return;
    }
    expireCalls("not " + PRESSING, retention.calls());
    expireCalls(PRESSING, retention.distressCalls());
    jdbc.sql(
            """
            delete from audio_clips where stored_at < ? or id in (
              select id from (
                select id, sum(octet_length(wav)) over (order by stored_at desc, id) as bytes
                from audio_clips) newest_first
              where bytes > ?)
            """)
        .params(
            SqlTime.of(clock.instant().minus(retention.audio())), retention.audioSize().toBytes())
        .update();
  }

  private void expireCalls(String kind, @Nullable Duration kept) {
    int deleted = PIECE;
    while (kept != null && deleted == PIECE) {
      deleted =
          jdbc.sql(
                  "delete from calls where id in (select id from calls where heard_at < ? and "
                      + kind
                      + " limit ?)")
              .params(SqlTime.of(clock.instant().minus(kept)), PIECE)
              .update();
    }
  }
}
