package org.shorewatch.procedure.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorewatch.procedure.Heard.NEIGHBOUR;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.OTHER_SHIP;
import static org.shorewatch.procedure.Heard.SHIP;
import static org.shorewatch.procedure.Heard.SINKING;
import static org.shorewatch.procedure.Heard.ack;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.cancel;
import static org.shorewatch.procedure.Heard.relay;
import static org.shorewatch.procedure.Heard.relayAck;
import static org.shorewatch.procedure.Heard.relayToUs;

import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord.State;
import org.shorewatch.messaging.incident.IncidentRecord.Window;

class StoryTest {
  private final Desk desk = new Desk();

  @Test
  void anAlertAfterTheAnswerReopensButARelayDoesNot() {
    assertThat(state(alert(SHIP, SINKING).as("a", 1).at(0), ack(SHIP, SINKING).at(20)))
        .isEqualTo(State.ACKNOWLEDGED);
    assertThat(state(relay(NEIGHBOUR, SHIP, SINKING).at(60))).isEqualTo(State.ACKNOWLEDGED);
    assertThat(state(alert(SHIP, SINKING).at(21)))
        .as("however soon, as for its alarm")
        .isEqualTo(State.OPEN);
    assertThat(state(alert(SHIP, SINKING).as("a", 2).also("Rame", 9, NOON).at(90)))
        .isEqualTo(State.OPEN);
    assertThat(state(cancel(SHIP, SINKING).at(100), ack(SHIP, SINKING).at(110)))
        .isEqualTo(State.CANCELLED);
  }

  @Test
  void anAcknowledgementCountsOnlyWithoutCriticalErrors() {
    desk.hear(alert(SHIP, SINKING).on(2187.5).at(0));
    assertThat(state(ack(SHIP, SINKING).losing(10).at(70))).as("casualty").isEqualTo(State.OPEN);
    assertThat(state(ack(SHIP, SINKING).losing(21).on(2187.5).at(71)))
        .as("mode")
        .isEqualTo(State.OPEN);
    assertThat(state(ack(SHIP, SINKING).losing(7).at(72))).as("type").isEqualTo(State.OPEN);
    assertThat(state(ack(null, SINKING).at(73))).as("nobody").isEqualTo(State.OPEN);
    assertThat(state(ack(SHIP, SINKING).losing(3, 15).on(2187.5).at(74)))
        .isEqualTo(State.ACKNOWLEDGED);
  }

  @Test
  void aRelayAcknowledgementSettlesARelayButNotAnAlert() {
    assertThat(
            state(
                relayToUs(OTHER_SHIP, SHIP, SINKING).at(10),
                relayAck(OTHER_SHIP, SHIP, SINKING).at(20)))
        .isEqualTo(State.ACKNOWLEDGED);
    assertThat(state(alert(SHIP, SINKING).at(0))).isEqualTo(State.OPEN);
  }

  @Test
  void repeatsLeaveAnOperatorsViewValidButAChangeOfStateDoesNot() {
    int seen = desk.hear(alert(SHIP, SINKING).at(0)).record().version();
    desk.hear(relay(NEIGHBOUR, SHIP, SINKING).at(5)).only().requireVersion(seen);
    desk.hear(cancel(SHIP, SINKING).at(9));
    assertThatThrownBy(() -> desk.only().requireVersion(seen))
        .hasMessageContaining("Now cancelled");
  }

  @Test
  void mfHfTimersRunFromTheFirstAlertAndRemindOnceEach() {
    desk.hear(alert(SHIP, SINKING).on(2187.5).at(0), alert(SHIP, SINKING).on(8414.5).at(8));
    assertThat(desk.record().window())
        .isEqualTo(new Window(NOON.plusSeconds(60), NOON.plusSeconds(140)));
    assertThat(desk.remind(59)).isEmpty();
    assertThat(desk.remind(60)).containsExactly("Acknowledge now");
    assertThat(desk.remind(139)).isEmpty();
    assertThat(desk.remind(140)).containsExactly("Acknowledgement overdue");
    desk.hear(alert(SHIP, SINKING).on(2187.5).at(240));
    assertThat(desk.remind(300)).containsExactly("Still unacknowledged");
    assertThat(desk.remind(599)).isEmpty();
    assertThat(desk.remind(600)).containsExactly("Alerts have stopped");
    assertThat(desk.remind(9999)).isEmpty();
  }

  @Test
  void anAnswerStopsTheTimersAndANewAlertRestartsThem() {
    assertThat(desk.hear(alert(SHIP, SINKING).at(0)).record().window())
        .isEqualTo(new Window(NOON, null));
    assertThat(desk.remind(300)).containsExactly("Still unacknowledged");
    assertThat(desk.hear(ack(SHIP, SINKING).at(310)).record().window()).isNull();
    assertThat(desk.remind(400)).isEmpty();
    assertThat(desk.hear(alert(SHIP, SINKING).at(480)).remind(780))
        .containsExactly("Still unacknowledged");
  }

  @Test
  void aBroadcastRelayIsOwedNoAnswer() {
    assertThat(desk.hear(relay(NEIGHBOUR, SHIP, SINKING).at(0)).remind(9999)).isEmpty();
  }

  private State state(CallRecord... calls) {
    return desk.hear(calls).record().state();
  }
}
