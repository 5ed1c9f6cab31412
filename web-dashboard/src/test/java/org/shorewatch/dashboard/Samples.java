package org.shorewatch.dashboard;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.call.CallRecord;

/** The least that makes a valid record. */
public final class Samples {
  private static final Instant AT = Instant.parse("2026-01-31T03:00:00Z");

  private Samples() {}

  public static AlarmRecord alarm(String id, int revision) {
    Map<String, Object> fields = common(id, revision);
    fields.putAll(
        Map.of(
            "priority",
            "distress",
            "state",
            "sounding",
            "subject",
            id,
            "title",
            "Sinking",
            "detail",
            "",
            "raisedAt",
            AT));
    return Json.MAPPER.convertValue(fields, AlarmRecord.class);
  }

  public static CallRecord call(String id) {
    Map<String, Object> fields = common(id, 1);
    fields.putAll(
        Map.of(
            "status",
            "ok",
            "type",
            "test",
            "summary",
            "A test call\n\nevent: alarm",
            "recovery",
            "direct"));
    return Json.MAPPER.convertValue(fields, CallRecord.class);
  }

  private static Map<String, Object> common(String id, int revision) {
    Map<String, Object> fields =
        new HashMap<>(
            Map.of(
                "id",
                id,
                "revision",
                revision,
                "origin",
                "simulated",
                "heardAt",
                AT,
                "lastHeardAt",
                AT));
    List.of("sites", "details", "notes", "symbols", "expansion", "receptions")
        .forEach(list -> fields.put(list, List.of()));
    return fields;
  }
}
