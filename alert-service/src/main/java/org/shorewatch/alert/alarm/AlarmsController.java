package org.shorewatch.alert.alarm;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRecord.State;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.database.Schema;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class AlarmsController {
  private static final Logger log = LoggerFactory.getLogger(AlarmsController.class);
  private static final Comparator<Cursor> OLDEST_FIRST =
      Comparator.comparing(Cursor::at).thenComparing(Cursor::id);

  private final Alarms alarms;
  private final AlarmArchive archive;
  private final Schema schema;

  AlarmsController(Alarms alarms, AlarmArchive archive, Schema schema) {
    this.alarms = alarms;
    this.archive = archive;
    this.schema = schema;
  }

  @GetMapping("/api/v1/alarms")
  Page<AlarmRecord> listAlarms(
      @RequestParam @Nullable State state,
      @RequestParam @Nullable AlarmPriority priority,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    PageRequest request = PageRequest.of(cursor, limit);
    Map<String, AlarmRecord> known = new HashMap<>();
    history(state, priority, request).forEach(alarm -> known.put(alarm.id(), alarm));
    alarms.board().all().forEach(alarm -> known.put(alarm.id(), alarm));
    List<AlarmRecord> rows =
        known.values().stream()
            .filter(
                alarm ->
                    (state == null || alarm.state() == state)
                        && (priority == null || alarm.priority() == priority))
            .filter(alarm -> OLDEST_FIRST.compare(place(alarm), request.after()) < 0)
            .sorted(Comparator.comparing(AlarmsController::place, OLDEST_FIRST.reversed()))
            .limit(request.rowsToFetch())
            .toList();
    return request.page(rows, AlarmsController::place);
  }

  @GetMapping("/api/v1/alarms/{id}")
  AlarmRecord getAlarm(@PathVariable String id) {
    return alarms
        .board()
        .find(id)
        .or(() -> archive.find(id))
        .orElseThrow(() -> Refusal.notFound("alarm"));
  }

  @PostMapping("/api/v1/alarms/{id}/silence")
  AlarmRecord silenceAlarm(@PathVariable String id, Caller caller) {
    return alarms.silence(id, caller.name()).orElseGet(() -> getAlarm(id));
  }

  /** Without the database, the list is the board alone. */
  private List<AlarmRecord> history(
      @Nullable State state, @Nullable AlarmPriority priority, PageRequest request) {
    try {
      return state == State.SOUNDING || !schema.isUp()
          ? List.of()
          : archive.page(priority, state == State.SILENCED, request);
    } catch (DataAccessException e) {
      log.warn("Listing current alarms only: {}", e.toString());
      return List.of();
    }
  }

  private static Cursor place(AlarmRecord alarm) {
    return new Cursor(alarm.raisedAt(), alarm.id());
  }
}
