package org.shorewatch.procedure.register;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.shorewatch.messaging.Json;
import org.shorewatch.procedure.change.ReferenceChange;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The stored registers. */
@Component
public final class Registers {
  private static final RowMapper<Station> STATION =
      (row, n) -> Json.read(row.getString(1), Station.class);

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;
  private final ApplicationEventPublisher events;

  Registers(JdbcTemplate jdbc, TransactionTemplate transactions, ApplicationEventPublisher events) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    this.events = events;
  }

  public Station lookUp(String mmsi) {
    return lookUp(List.of(new Mmsi(mmsi))).get(0);
  }

  /** One for each MMSI; where both registers list it, the vessel. */
  List<Station> lookUp(Collection<Mmsi> mmsis) {
    Map<String, Station> listed = new HashMap<>();
    Object digits = mmsis.stream().map(Mmsi::digits).toArray(String[]::new);
    jdbc.query(
            "select record from stations where mmsi = any (?) order by register", STATION, digits)
        .forEach(station -> listed.put(station.mmsi(), station));
    return mmsis.stream().map(m -> listed.getOrDefault(m.digits(), Station.unlisted(m))).toList();
  }

  Page<Station> page(Register register, String search, PageRequest request) {
    List<Station> stations =
        jdbc.query(
            """
            select record from stations where register = ? and mmsi > ? and strpos(words, ?) > 0
            order by mmsi limit ?
            """,
            STATION,
            Json.name(register),
            request.after().id(),
            plain(search.strip()),
            request.rowsToFetch());
    return request.page(stations, station -> new Cursor(Instant.EPOCH, station.mmsi()));
  }

  void store(Register register, List<Station> stations, boolean replace) {
    String name = Json.name(register);
    change(
        () -> {
          if (replace) {
            jdbc.update("delete from stations where register = ?", name);
          }
          jdbc.batchUpdate(
              """
              insert into stations values (?, ?, ?, ?) on conflict (mmsi, register)
              do update set (words, record) = (excluded.words, excluded.record)
              """,
              stations,
              1000,
              (insert, station) -> {
                String callSign = Objects.requireNonNullElse(station.callSign(), "");
                insert.setString(1, station.mmsi());
                insert.setString(2, name);
                insert.setString(
                    3, plain(station.mmsi() + "\n" + station.name() + "\n" + callSign));
                insert.setString(4, Json.write(station));
              });
        });
  }

  void remove(Register register, Mmsi mmsi) {
    change(
        () -> {
          String sql = "delete from stations where register = ? and mmsi = ?";
          if (jdbc.update(sql, Json.name(register), mmsi.digits()) == 0) {
            throw Refusal.notFound("station in this register");
          }
        });
  }

  /** Imports wait for each other, but a long one holds up neither readers nor incidents. */
  private void change(Runnable change) {
    transactions.executeWithoutResult(
        transaction -> {
          jdbc.execute("lock table stations in share row exclusive mode");
          change.run();
          events.publishEvent(new ReferenceChange());
        });
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
