package org.shorewatch.procedure.coast;

import org.shorewatch.procedure.change.ReferenceChange;
import org.shorewatch.procedure.change.Turns;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the areas as they were given, and parses them again only when they change. */
@Component
public final class AreaStore {
  private final JdbcClient jdbc;
  private final Turns turns;
  private final ApplicationEventPublisher events;
  private String parsedDigest = "";
  private Areas parsed = Areas.NONE;

  AreaStore(JdbcClient jdbc, Turns turns, ApplicationEventPublisher events) {
    this.jdbc = jdbc;
    this.turns = turns;
    this.events = events;
  }

  public synchronized Areas current() {
    String digest = jdbc.sql("select digest from areas").query(String.class).single();
    if (!digest.equals(parsedDigest)) {
      parsed = Areas.parse(geoJson());
      parsedDigest = digest;
    }
    return parsed;
  }

  String geoJson() {
    return jdbc.sql("select geojson from areas").query(String.class).single();
  }

  void replace(String geoJson) {
    turns.run(
        () -> {
          jdbc.sql("update areas set geojson = ?").param(geoJson).update();
          events.publishEvent(new ReferenceChange());
        });
  }
}
