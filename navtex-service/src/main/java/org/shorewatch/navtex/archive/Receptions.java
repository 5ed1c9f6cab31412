package org.shorewatch.navtex.archive;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.protocol.navtex.merging.BestCopy;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.service.database.SqlTime;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Every reception, under the key of its message. */
@Component
final class Receptions {
  private static final String SELECT = "select record, message_key, presentation from receptions ";
  private static final RowMapper<Filed> FILED =
      (row, n) ->
          new Filed(
              Json.read(row.getString(1), NavtexReception.class),
              row.getString(2),
              Presentation.valueOf(row.getString(3)));

  /** Over all of a message's receptions. */
  record Totals(int count, Instant firstHeardAt, Optional<Instant> lastShownAt) {}

  private final JdbcClient jdbc;

  Receptions(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  void add(Filed filed, boolean stores) {
    NavtexReception reception = filed.reception();
    jdbc.sql("insert into receptions values (?, ?, ?, ?, ?, ?, ?, ?)")
        .params(
            reception.id(),
            filed.messageKey(),
            SqlTime.of(reception.heardAt()),
            SqlTime.of(reception.endedAt()),
            reception.copy().readableCharacters(),
            filed.presentation().name(),
            stores,
            Json.write(reception))
        .update();
  }

  void remove(Filed filed) {
    jdbc.sql("delete from receptions where id = ?").param(filed.reception().id()).update();
  }

  Optional<Filed> find(String id) {
    return jdbc.sql(SELECT + "where id = ?").param(id).query(FILED).optional();
  }

  /** Those on the air at the same time, on the same frequency and of the same origin. */
  List<Filed> simultaneousWith(NavtexReception reception) {
    return jdbc
        .sql(
            SELECT
                + "where ended_at between :start and :latest and heard_at <= :end order by heard_at")
        .param("start", SqlTime.of(reception.heardAt()))
        .param("end", SqlTime.of(reception.endedAt()))
        .param("latest", SqlTime.of(reception.endedAt().plus(Duration.ofHours(1))))
        .query(FILED)
        .list()
        .stream()
        .filter(other -> other.reception().origin() == reception.origin())
        .filter(other -> other.reception().frequencyKhz() == reception.frequencyKhz())
        .toList();
  }

  /** Newest first. */
  List<Filed> latest(String messageKey, int limit) {
    return jdbc.sql(SELECT + "where message_key = ? order by heard_at desc, id limit ?")
        .params(messageKey, limit)
        .query(FILED)
        .list();
  }

  /** The copies with most to give to the best one. */
  List<Copy> fullest(String messageKey) {
    return jdbc
        .sql(SELECT + "where message_key = ? order by readable desc, heard_at, id limit ?")
        .params(messageKey, BestCopy.MOST_COPIES)
        .query(FILED)
        .list()
        .stream()
        .map(filed -> filed.reception().copy())
        .toList();
  }

  /** When a broadcast that was over by {@code before} last stored the message's identity. */
  Optional<Instant> storedAt(String messageKey, Instant before) {
    return jdbc.sql(
            "select max(heard_at) from receptions where message_key = ? and stores and ended_at < ?")
        .params(messageKey, SqlTime.of(before))
        .query(Timestamp.class)
        .optional()
        .map(Timestamp::toInstant);
  }

  Totals totals(String messageKey) {
    return jdbc.sql(
            """
            select count(*), min(heard_at), max(heard_at) filter (where presentation = 'SHOWN')
            from receptions where message_key = ?
            """)
        .param(messageKey)
        .query(
            (row, n) ->
                new Totals(
                    row.getInt(1),
                    row.getTimestamp(2).toInstant(),
                    Optional.ofNullable(row.getTimestamp(3)).map(Timestamp::toInstant)))
        .single();
  }
}
