package org.shorewatch.procedure.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorewatch.procedure.Heard.NEIGHBOUR;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.NOWHERE;
import static org.shorewatch.procedure.Heard.OTHER_SHIP;
import static org.shorewatch.procedure.Heard.SHIP;
import static org.shorewatch.procedure.Heard.SINKING;
import static org.shorewatch.procedure.Heard.ack;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.cancel;
import static org.shorewatch.procedure.Heard.relay;
import static org.shorewatch.procedure.Heard.relayToUs;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.incident.IncidentRecord.Outcome;
import org.shorewatch.messaging.incident.IncidentRecord.State;
import org.shorewatch.procedure.RandomTraffic;
import org.shorewatch.protocol.radio.Origin;

class GroupingTest {
  private final Desk desk = new Desk();

  @Property(seed = "4", tries = 150)
  void reorderingAndDuplicatingCallsGivesTheSameIncidents(@ForAll Random random) {
    var traffic = new RandomTraffic(random, NOON, random.nextBoolean() ? 600 : 20_000);
    List<CallRecord> calls = traffic.calls(random.nextInt(1, 16));
    List<IncidentRecord> inOrder = new Desk().hear(calls.toArray(CallRecord[]::new)).records();
    List<IncidentRecord> mixed =
        new Desk().hear(traffic.shuffledWithDuplicates(calls).toArray(CallRecord[]::new)).records();

    assertThat(Desk.contents(mixed)).isEqualTo(Desk.contents(inOrder));
    assertThat(mixed).extracting(IncidentRecord::id).doesNotHaveDuplicates();
    assertThat(mixed.stream().flatMap(incident -> incident.callIds().stream()))
        .containsExactlyInAnyOrderElementsOf(
            calls.stream()
                .filter(call -> call.type().startsWith("distress"))
                .map(CallRecord::id)
                .distinct()
                .toList());
  }

  @Test
  void relayJoinsTheCasualtysIncidentRatherThanTheSenders() {
    desk.hear(
        alert(OTHER_SHIP, NOWHERE).at(0),
        alert(SHIP, SINKING).at(1),
        relayToUs(OTHER_SHIP, SHIP, SINKING).on(8414.5).at(2));
    assertThat(desk.records())
        .extracting(incident -> incident.callIds().size())
        .containsExactly(1, 2);
    assertThat(desk.records().get(1).frequenciesKhz()).containsExactly(8414.5, 156_525.0);
  }

  @Test
  void anUnidentifiedRelayJoinsOnlyWhenItsInformationAgrees() {
    desk.hear(relay(NEIGHBOUR, null, SINKING).at(0), relay(NEIGHBOUR, null, NOWHERE).at(5));
    String id = desk.records().get(0).id();
    desk.hear(alert(SHIP, SINKING).at(10));
    assertThat(desk.records()).extracting(IncidentRecord::casualty).containsExactly(SHIP, null);
    assertThat(desk.records().get(0).id()).isEqualTo(id);
  }

  @Test
  void originsNeverShareAnIncident() {
    desk.hear(alert(SHIP, SINKING).at(0), alert(SHIP, SINKING).origin(Origin.REPLAYED).at(1));
    assertThatThrownBy(() -> desk.operator(desk.incidents.get(0), 5).merge(desk.incidents.get(1)))
        .hasMessageContaining("cannot share");
  }

  @Test
  void aDamagedCallThatHealsBringsItsNotesToItsCasualty() {
    desk.hear(
        alert(SHIP, SINKING).at(0), alert(SHIP, NOWHERE).as("weak", 1).losing(2, 3, 4).at(240));
    assertThat(desk.records()).extracting(IncidentRecord::doubtful).containsExactly(false, true);
    desk.operator(desk.incidents.get(1), 250).note("Lifeboat paged");

    desk.hear(alert(SHIP, NOWHERE).as("weak", 2).at(240));
    assertThat(desk.only().handling().entries).extracting(Entry::text).contains("Lifeboat paged");
  }

  @Test
  void aMergeAndASplitOutlastLaterCalls() {
    CallRecord others = alert(OTHER_SHIP, NOWHERE).at(5);
    desk.hear(alert(SHIP, SINKING).at(0), others);
    desk.operator(desk.incidents.get(0), 10).merge(desk.incidents.get(1));
    desk.save();
    desk.hear(relay(NEIGHBOUR, OTHER_SHIP, NOWHERE).as("relay", 1).at(20));
    assertThat(desk.record().callIds()).hasSize(3);

    desk.incidents.add(desk.operator(desk.only(), 30).split(Set.of(others.id(), "relay")));
    desk.save();
    desk.hear(ack(OTHER_SHIP, NOWHERE).at(40), others);
    assertThat(desk.records())
        .extracting(IncidentRecord::state)
        .containsExactly(State.OPEN, State.ACKNOWLEDGED);
  }

  @Test
  void afterClosureOnlyNewsReopensAndMuchLaterNewsIsANewCase() {
    desk.hear(alert(SHIP, SINKING).at(0));
    desk.operator(desk.only(), 100).close(Outcome.FALSE);
    desk.hear(relay(NEIGHBOUR, SHIP, SINKING).at(50), cancel(SHIP, SINKING).at(150));
    assertThat(desk.record().state()).isEqualTo(State.CLOSED);

    desk.hear(alert(SHIP, SINKING).at(240));
    assertThat(desk.record().state()).isEqualTo(State.OPEN);
    assertThat(desk.record().window().opensAt()).isEqualTo(NOON.plusSeconds(240));

    desk.operator(desk.only(), 300).close(Outcome.REAL);
    desk.hear(alert(SHIP, SINKING).at(4000));
    assertThat(desk.records())
        .extracting(IncidentRecord::state)
        .containsExactly(State.CLOSED, State.OPEN);
  }

  @Test
  void aSiteClockThatIsAheadCannotUndoAClosure() {
    CallRecord early = alert(SHIP, SINKING).at(600);
    desk.hear(early).operator(desk.only(), 0).close(Outcome.TEST);
    assertThat(desk.hear(early).record().state()).isEqualTo(State.CLOSED);
  }
}
