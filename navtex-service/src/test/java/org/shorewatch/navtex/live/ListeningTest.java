package org.shorewatch.navtex.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.navtex.Air;

class ListeningTest {
  private static final Instant START = Instant.parse("2026-03-01T04:40:00Z");
  private static final String TEXT =
      "FISHING VESSEL OVERDUE SINCE 0200 UTC. LAST SEEN 54-35N 011-08E. ".repeat(3).strip();

  private Instant now = START;
  private final Listening listening = new Listening(() -> now);
  private final List<NavtexReception> reported = new ArrayList<>();

  @Test
  void aLongMessageIsReportedAsItGrows() {
    hear(Air.bits("North", START, "JA12", TEXT));

    assertThat(reported)
        .extracting(reception -> reception.copy().complete())
        .containsExactly(false, false, true);
    assertThat(reported).extracting(NavtexReception::id).containsOnly(reported.get(0).id());
  }

  @Test
  void aShortMessageThatBreaksOffIsReportedOnceTheSignalHasGone() {
    hear(Air.bits("North", START, "JA12", TEXT).subList(0, 8));
    assertThat(reported).isEmpty();

    now = now.plusSeconds(7);
    collect();
    collect();
    assertThat(reported)
        .singleElement()
        .extracting(reception -> reception.copy().text())
        .asString()
        .startsWith("FISHING VESSEL");
  }

  @Test
  void aBacklogCompletesItsMessageThoughFreshBitsComeBetween() {
    List<BitsRecord> old = Air.bits("North", START, "JA12", TEXT);
    List<BitsRecord> fresh = Air.bits("North", START.plusSeconds(600), "KA34", TEXT);
    hear(old.subList(0, 10));
    now = now.plusSeconds(600);
    for (int i = 0; i < fresh.size(); i++) {
      hear(List.of(fresh.get(i), old.get(Math.min(10 + i, old.size() - 1))));
    }

    assertThat(reported)
        .map(NavtexReception::copy)
        .filteredOn(copy -> copy.complete() && copy.text().equals(TEXT))
        .extracting(copy -> copy.id())
        .containsExactly("JA12", "KA34");
  }

  @Test
  void searchAndRescueSoundsOnceForAllSitesAndRepeatsButSerial00EachTime() {
    hear(Air.bits("North", START, "JD12", TEXT));
    hear(Air.bits("South", START, "JD12", TEXT));
    hear(Air.bits("North", START.plusSeconds(4 * 3600), "JD12", TEXT));
    assertThat(alarms()).hasSize(1);

    hear(
        Air.bits(
            "North",
            START.plusSeconds(5 * 3600),
            "JD12",
            "ANOTHER CASUALTY UNDER THE SAME NUMBER"));
    hear(Air.bits("North", START.plusSeconds(6 * 3600), "JD00", TEXT));
    hear(Air.bits("North", START.plusSeconds(7 * 3600), "JD00", TEXT));
    hear(Air.bits("North", START.plusSeconds(8 * 3600), "JA13", TEXT));
    listening.accept(Air.text("Ship", 490, START, null, "ZCZC *D1*\nMAYDAY RELAY"));
    collect();
    assertThat(alarms())
        .hasSize(5)
        .last()
        .extracting(AlarmRequest::title)
        .asString()
        .contains("damaged header");
  }

  private List<AlarmRequest> alarms() {
    RescueAlarms alarms = new RescueAlarms();
    return reported.stream()
        .flatMap(reception -> alarms.requestFor(reception).stream())
        .distinct()
        .toList();
  }

  private void hear(List<BitsRecord> stretches) {
    for (BitsRecord stretch : stretches) {
      listening.accept(stretch);
      collect();
    }
  }

  private void collect() {
    reported.addAll(listening.unreported());
    listening.markReported();
  }
}
