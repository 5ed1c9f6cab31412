package org.shorewatch.procedure.coast;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.procedure.change.ReferenceChange;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.database.SqlTime;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Where the sites are and what they can send, as their receivers last reported. */
@Component
public final class Sites {
  private static final double ASSUMED_ANTENNA_M = 50;
  private static final Duration LATENESS_ALLOWED = Duration.ofSeconds(60);

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Sites(
      JdbcTemplate jdbc,
      TransactionTemplate transactions,
      ApplicationEventPublisher events,
      Subscriptions subscriptions,
      Clock clock) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    this.events = events;
    this.clock = clock;
    subscriptions.consumeBatches(Topics.RECEIVER_STATUS, "procedure-sites-archive", this::store);
  }

  /** The sites that watch VHF, also those that have since fallen silent. */
  public List<Site> onVhf() {
    return sites(statuses("on_vhf"));
  }

  private static List<Site> sites(Stream<ReceiverStatus> statuses) {
    Map<List<?>, Site> latest = new LinkedHashMap<>();
    statuses
        .flatMap(Sites::siteOf)
        .forEach(site -> latest.put(List.of(site.name(), site.origin()), site));
    return List.copyOf(latest.values());
  }

  /** Those whose site is still reporting. */
  public List<Transmitter> transmitters() {
    return statuses("can_transmit and current_until > ?", SqlTime.of(clock.instant()))
        .filter(status -> status.origin() == Origin.LIVE || status.origin() == Origin.SIMULATED)
        .map(status -> new Transmitter(status.site(), status.frequencyKhz(), status.origin()))
        .distinct()
        .toList();
  }

  private Stream<ReceiverStatus> statuses(String condition, Object... arguments) {
    return jdbc
        .query(
            "select status from receivers where " + condition + " order by site, current_until",
            (row, n) -> Json.read(row.getString(1), ReceiverStatus.class),
            arguments)
        .stream();
  }

  private void store(List<ReceiverStatus> batch) {
    Map<List<?>, Object[]> latest = new LinkedHashMap<>();
    batch.stream()
        .filter(status -> modeOf(status) != Mode.NAVTEX)
        .forEach(s -> latest.put(List.of(s.site(), s.origin(), s.receiver()), row(s)));
    Object names = batch.stream().map(ReceiverStatus::site).distinct().toArray(String[]::new);
    Supplier<List<Site>> reporting = () -> sites(statuses("on_vhf and site = any (?)", names));
    transactions.executeWithoutResult(
        transaction -> {
          List<Site> before = reporting.get();
          jdbc.batchUpdate(
              """
              insert into receivers values (?, ?, ?, ?, ?, ?, ?) on conflict (site, origin, receiver)
              do update set (current_until, status, on_vhf, can_transmit) =
                (excluded.current_until, excluded.status, excluded.on_vhf, excluded.can_transmit)
              """,
              List.copyOf(latest.values()));
          if (!before.containsAll(reporting.get())) {
            events.publishEvent(new ReferenceChange());
          }
        });
  }

  /** By our own clock, because a site with a wrong one can still be there. */
  private Object[] row(ReceiverStatus status) {
    Instant until = clock.instant().plusSeconds(status.intervalSeconds()).plus(LATENESS_ALLOWED);
    return new Object[] {
      status.site(),
      Json.name(status.origin()),
      status.receiver(),
      SqlTime.of(until),
      Json.write(status),
      modeOf(status) == Mode.DSC_VHF,
      status.canTransmit()
    };
  }

  private static Mode modeOf(ReceiverStatus status) {
    return Frequency.ofKhz(status.frequencyKhz()).mode();
  }

  private static Stream<Site> siteOf(ReceiverStatus status) {
    Double height = status.antennaHeightM();
    double heightM = height != null && height > 0 ? height : ASSUMED_ANTENNA_M;
    return Stream.ofNullable(status.position())
        .map(position -> new Site(status.site(), status.origin(), position, heightM));
  }
}
