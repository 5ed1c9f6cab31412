package org.shorewatch.dashboard.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.dashboard.Samples;
import org.shorewatch.messaging.alarm.AlarmRecord;

class PlaceTest {
  private static final Instant NOW = Instant.parse("2026-01-31T03:00:00Z");
  private static final String RESYNC_CALLS = "event: resync\ndata: {\"kinds\":[\"call\"]}\n\n";

  private final RecentEvents events = new RecentEvents(NOW);
  private final AlarmBoard board = new AlarmBoard();
  private long callOffset = 100;
  private long alarmOffset;

  @Test
  void alarmOvertakesTheCallsThatASlowClientHasYetToTake() {
    Place slow = opened(true);
    addCalls(500);
    assertThat(slow.advance(NOW)).hasSizeBetween(1, 50);

    addAlarm(Samples.alarm("mayday", 1));

    assertThat(text(slow.advance(NOW)).get(0)).startsWith("event: alarm");
  }

  @Test
  void floodIsThinnedAndOwnedUpToUnlessEveryCallIsWanted() {
    Place console = opened(false);
    Place recorder = opened(true);
    addCalls(1000);

    assertThat(drain(console, NOW)).hasSize(Place.ROUTINE_BURST + 1).endsWith(RESYNC_CALLS);
    assertThat(drain(recorder, NOW)).hasSize(1000).doesNotContain(RESYNC_CALLS);
  }

  @Test
  void urgentCallsAreNeverThinned() {
    Place console = opened(false);
    for (int offset = 0; offset < 1000; offset++) {
      events.add(Feed.URGENT_CALLS, 0, offset, Frames.lazy(EventKind.CALL, offset));
    }

    assertThat(drain(console, NOW)).hasSize(1000);
  }

  @Test
  void noIdIsGivenWhileAGapIsUntold() {
    Place console = opened(false);
    addCalls(300);
    drain(console, NOW);
    addCalls(10);

    assertThat(drain(console, NOW)).isEmpty();
    assertThat(console.bookmark(NOW)).isEmpty();
    assertThat(drain(console, NOW.plusSeconds(2))).containsExactly(RESYNC_CALLS);
    assertThat(console.bookmark(NOW)).isPresent();
  }

  @Test
  void clientThatFallsBehindTheAlarmsIsGivenAllThatSound() {
    Place stuck = opened(false);
    addAlarm(Samples.alarm("first", 1));
    for (int revision = 1; revision <= Track.CAPACITY; revision++) {
      addAlarm(Samples.alarm("busy", revision));
    }

    assertThat(drain(stuck, NOW).get(0))
        .startsWith("event: sounding")
        .contains("\"first\"", "\"busy\"");
  }

  @Test
  void catchingUpNeverSoundsAnAlarmThatWasSilencedMeanwhile() {
    Place behind = opened(false);
    addAlarm(Samples.alarm("brief", 1));
    addAlarm(Samples.alarm("brief", 1).silenced("mate", NOW));

    assertThat(drain(behind, NOW)).isNotEmpty().noneMatch(frame -> frame.contains("sounding"));
  }

  @Test
  void resumesAfterItsOffset() {
    addCalls(5);

    assertThat(resumed(NOW.getEpochSecond() + "_c0.102"))
        .map(frame -> frame.replaceAll("(?s).*\"id\":\"(\\d+).*", "$1"))
        .containsExactly("103", "104");
  }

  @Test
  void offsetFromBeforeThisInstanceStartedIsAGap() {
    addCalls(5);

    assertThat(resumed(NOW.getEpochSecond() + "_c0.99")).hasSize(5);
    assertThat(resumed(NOW.getEpochSecond() + "_c0.98")).containsExactly(RESYNC_CALLS);
  }

  @Test
  void offsetFromTheFutureHidesNothing() {
    addCalls(1);
    Place place =
        new Place(events, board, Bookmark.parse(NOW.getEpochSecond() + "_c0.999999"), false);
    drain(place, NOW);
    addCalls(1);

    assertThat(drain(place, NOW)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000_c0.100", "nonsense", "99999999999999999999999", "_", "-5"})
  void oldOrUnreadableIdAsksForAResync(String id) {
    addCalls(5);

    assertThat(resumed(id)).singleElement().asString().contains("resync", "call", "incident");
  }

  private Place opened(boolean everyCall) {
    var place = new Place(events, board, null, everyCall);
    assertThat(drain(place, NOW)).singleElement().asString().startsWith("event: sounding");
    return place;
  }

  /** What follows the opening event. */
  private List<String> resumed(String id) {
    return drain(new Place(events, board, Bookmark.parse(id), false), NOW).stream()
        .skip(1)
        .toList();
  }

  private void addCalls(int count) {
    for (int i = 0; i < count; i++, callOffset++) {
      events.add(
          Feed.ROUTINE_CALLS,
          0,
          callOffset,
          Frames.lazy(EventKind.CALL, Samples.call(Long.toString(callOffset))));
    }
  }

  private void addAlarm(AlarmRecord alarm) {
    events.add(Feed.ALARMS, 0, alarmOffset++, board.update(alarm));
  }

  private static List<String> drain(Place place, Instant now) {
    List<String> all = new ArrayList<>();
    for (List<byte[]> batch = place.advance(now); !batch.isEmpty(); batch = place.advance(now)) {
      all.addAll(text(batch));
    }
    return all;
  }

  private static List<String> text(List<byte[]> frames) {
    return frames.stream().map(frame -> new String(frame, UTF_8)).toList();
  }
}
