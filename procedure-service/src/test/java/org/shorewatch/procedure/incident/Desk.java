package org.shorewatch.procedure.incident;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.procedure.Heard;
import org.shorewatch.procedure.coast.Areas;
import org.shorewatch.procedure.coast.Site;

/** The incident rules with everything in memory. */
public final class Desk {
  static final IncidentSettings SETTINGS =
      new IncidentSettings(Duration.ofSeconds(140), Duration.ofMinutes(5), 15);

  final List<Site> sites = new ArrayList<>();
  Areas areas = Areas.NONE;
  List<Incident> incidents = new ArrayList<>();

  public Desk hear(CallRecord... calls) {
    for (Casualty call :
        Arrays.stream(calls).flatMap(call -> Casualty.of(call).stream()).toList()) {
      incidents = Regrouping.apply(incidents, List.of(call), Heard.NOON);
      save();
    }
    return this;
  }

  public Incident only() {
    if (incidents.size() != 1) {
      throw new AssertionError("Expected one incident, but have " + records());
    }
    return incidents.get(0);
  }

  IncidentRecord record() {
    return only().record().orElseThrow();
  }

  List<IncidentRecord> records() {
    return incidents.stream().map(incident -> incident.record().orElseThrow()).toList();
  }

  Actions operator(Incident incident, int secondsAfterNoon) {
    return new Actions(incident, new Act("watch-1", Heard.NOON.plusSeconds(secondsAfterNoon)));
  }

  List<String> remind(int secondsAfterNoon) {
    Instant now = Heard.NOON.plusSeconds(secondsAfterNoon);
    List<String> titles =
        new Reminders(only(), SETTINGS).raiseDue(now).stream().map(Timers.Reminder::title).toList();
    save();
    return titles;
  }

  /** As the store would: through JSON, and without the merged ones. */
  void save() {
    var around = new Surroundings(SETTINGS, sites, areas, mmsi -> null);
    List<Incident> saved = new ArrayList<>();
    for (Incident incident : incidents) {
      IncidentRecord record = incident.revise(around, Heard.NOON);
      if (record.mergedInto() == null) {
        Handling handling = Json.read(Json.write(incident.handling()), Handling.class);
        saved.add(new Incident(incident.id(), handling, incident.calls(), record));
      }
    }
    incidents = saved;
  }

  /** All that does not depend on the order of arrival. */
  static List<String> contents(List<IncidentRecord> records) {
    return records.stream()
        .map(record -> record.toString().replaceFirst("id=.*?state=", ""))
        .sorted()
        .toList();
  }
}
