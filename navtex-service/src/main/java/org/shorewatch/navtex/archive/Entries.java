package org.shorewatch.navtex.archive;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.protocol.navtex.meaning.WarningNumber;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The messages of the archive. */
@Component
final class Entries {
  private static final RowMapper<Entry> ENTRY =
      (row, n) -> Json.read(row.getString(1), Entry.class);

  /** A message not heard for this long is not looked for: hearing it again begins a new one. */
  private static final Duration FORGOTTEN = Duration.ofDays(14);

  /** Without a header, every message of the last few slots has to be tried. */
  private static final Duration FORGOTTEN_WITHOUT_HEADER = Duration.ofHours(9);

  private static final int MOST_CANDIDATES = 200;

  private final JdbcClient jdbc;

  Entries(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Makes changes to the archive take turns, until the transaction ends. */
  void lock() {
    jdbc.sql("lock table messages in share row exclusive mode").update();
  }

  void save(Entry entry) {
    WarningNumber number = entry.meaning().number();
    jdbc.sql(
            """
            insert into messages values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, to_tsvector('simple', ?), ?)
            on conflict (key) do update set
              (header, last_heard_at, shown, charted, in_force_until, serial, cancelled_serials,
               words, record) =
              (excluded.header, excluded.last_heard_at, excluded.shown, excluded.charted,
               excluded.in_force_until, excluded.serial, excluded.cancelled_serials,
               excluded.words, excluded.record)
            """)
        .params(
            new @Nullable Object[] {
              entry.key(),
              entry.copy().header(),
              Frequency.ofKhz(entry.frequencyKhz()).hz(),
              Json.name(entry.origin()),
              SqlTime.of(entry.lastHeardAt()),
              entry.shownAt() != null,
              !entry.meaning().shapes().isEmpty(),
              entry
                  .end()
                  .filter(end -> entry.ending() == null)
                  .map(end -> SqlTime.of(end.until()))
                  .orElse(null),
              number == null ? null : number.serial(),
              serials(entry),
              MessageQuery.words(entry.copy().header() + " " + entry.copy().text()),
              Json.write(entry)
            })
        .update();
  }

  void remove(String key) {
    jdbc.sql("delete from messages where key = ?").param(key).update();
  }

  Optional<Entry> find(String key) {
    return jdbc.sql("select record from messages where key = ?").param(key).query(ENTRY).optional();
  }

  /** The messages whose headers do not rule the reception out; those that match exactly first. */
  List<Entry> candidatesFor(NavtexReception reception) {
    Copy copy = reception.copy();
    return jdbc.sql(
            """
            select record from messages
            where frequency_hz = :hz and origin = :origin
              and (header = :id and last_heard_at > :forgotten
                or (header like :pattern or header like '%*%') and last_heard_at > :recent)
            order by header = :id desc, last_heard_at desc limit :most
            """)
        .param("hz", Frequency.ofKhz(reception.frequencyKhz()).hz())
        .param("origin", Json.name(reception.origin()))
        .param("id", Objects.requireNonNullElse(copy.id(), ""))
        .param("pattern", copy.header().replace(Copy.LOST, '_'))
        .param("forgotten", SqlTime.of(reception.heardAt().minus(FORGOTTEN)))
        .param("recent", SqlTime.of(reception.heardAt().minus(FORGOTTEN_WITHOUT_HEADER)))
        .param("most", MOST_CANDIDATES)
        .query(ENTRY)
        .list();
  }

  /**
   * The warnings in force when it was heard that this message may cancel, and those that may cancel
   * it.
   */
  List<Entry> citedWith(Entry entry) {
    WarningNumber number = entry.meaning().number();
    return jdbc.sql(
            """
            select record from messages
            where in_force_until > :heard and (serial = any (:serials) or header = any (:ids))
              or cancelled_serials @> array[:serial] and last_heard_at > :forgotten
            """)
        .param("heard", SqlTime.of(entry.heardAt()))
        .param("serials", serials(entry))
        .param("ids", entry.meaning().cancelledIds().toArray(String[]::new))
        .param("serial", number == null ? -1 : number.serial())
        .param("forgotten", SqlTime.of(entry.heardAt().minus(FORGOTTEN)))
        .query(ENTRY)
        .list();
  }

  Page<Entry> page(MessageQuery query, PageRequest request) {
    List<Entry> entries =
        jdbc.sql(
                "select record from messages where (last_heard_at, key) < (:afterAt, :afterKey)"
                    + query.conditions()
                    + " order by last_heard_at desc, key desc limit :rows")
            .params(query.parameters())
            .param("afterAt", SqlTime.of(request.after().at()))
            .param("afterKey", request.after().id())
            .param("rows", request.rowsToFetch())
            .query(ENTRY)
            .list();
    return request.page(entries, entry -> new Cursor(entry.lastHeardAt(), entry.key()));
  }

  private static int[] serials(Entry entry) {
    return entry.meaning().cancelledNumbers().stream().mapToInt(WarningNumber::serial).toArray();
  }
}
