package org.shorewatch.procedure.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorewatch.procedure.Heard.NEIGHBOUR;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.SHIP;
import static org.shorewatch.procedure.Heard.SINKING;
import static org.shorewatch.procedure.Heard.US;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.station;
import static org.shorewatch.procedure.transmit.DraftingTest.STATION;
import static org.shorewatch.procedure.transmit.DraftingTest.TRANSMITTERS;
import static org.shorewatch.procedure.transmit.DraftingTest.draft;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.messaging.transmit.TransmissionRecord.State;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.procedure.Heard;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Call.Enquiry.Subject;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Message;
import org.shorewatch.protocol.dsc.call.Remark;
import org.shorewatch.protocol.radio.Origin;

class TransmissionTest {
  private static final String INDIVIDUAL = "type:'individual',to:'232999001',site:'Rame',channel:";

  private final List<TransmitOrder> orders = new ArrayList<>();
  private final List<Draft> automatic = new ArrayList<>();
  private TransmissionRecord record;

  @Test
  void anAcknowledgementIsOrderedOnceAndConfirmedByItsEcho() {
    start(draft("type:'distress-ack'", alert(SHIP, SINKING).at(0)));
    assertThatThrownBy(() -> at(11, t -> t.confirm("watch-2"))).hasMessageContaining("who drafted");
    assertThat(confirm(12)).isEqualTo(State.QUEUED);
    assertThatThrownBy(() -> confirm(13)).hasMessageContaining("no longer a draft");
    assertThat(orders)
        .singleElement()
        .satisfies(
            order -> {
              assertThat(order.waitForFreeChannel()).isFalse();
              assertThat(order.expiresAt()).isEqualTo(NOON.plusSeconds(42));
            });
    assertThat(hear(new Heard(new Orders(record.draft()).call()).at(14))).isEqualTo(State.SENT);
    assertThat(record.heardBackAt()).isEqualTo(NOON.plusSeconds(14));
    assertThat(report(15, "a redelivered order")).isEqualTo(State.SENT);
  }

  @Test
  void aStaleDraftCannotBeConfirmed() {
    start(draft("type:'distress-ack'", alert(SHIP, SINKING).at(0)));
    assertThatThrownBy(() -> confirm(131)).hasMessageContaining("lapsed");
    assertThat(at(131, Transmission::tick)).isEqualTo(State.DISCARDED);
    assertThat(orders).isEmpty();
  }

  @Test
  void aSilentSiteIsAFailureUntilItReports() {
    start(draft("type:'position-request',to:'232999001',site:'Lizard'"));
    confirm(10);
    var anothers = new TransmitReport(orders.get(0).id(), "Rame", NOON, null);
    assertThat(at(11, t -> t.report(anothers))).isEqualTo(State.QUEUED);
    assertThat(at(60, Transmission::tick)).isEqualTo(State.FAILED);
    assertThat(report(70, null)).isEqualTo(State.SENT);
    assertThat(at(340, Transmission::tick)).isEqualTo(State.UNANSWERED);
    assertThat(hear(replyTo(Subject.POSITION).at(-60))).as("older").isEqualTo(State.UNANSWERED);
    assertThat(hear(replyTo(Subject.POSITION).origin(Origin.REPLAYED).at(350)))
        .isEqualTo(State.UNANSWERED);
    assertThat(hear(replyTo(Subject.TEST).at(350))).isEqualTo(State.UNANSWERED);
    assertThat(hear(replyTo(Subject.POSITION).at(350))).isEqualTo(State.ANSWERED);
    assertThat(orders).hasSize(1);
  }

  @Test
  void aRoutineCallFollowsTheReplyToItsPoll() {
    start(draft(INDIVIDUAL + "'67'"));
    assertThat(confirm(10)).isEqualTo(State.POLLING);
    report(11, null);
    CallRecord inRange = replyTo(Subject.POLL).at(13);
    assertThat(hear(inRange)).isEqualTo(State.QUEUED);
    hear(inRange);
    assertThat(orders)
        .hasSize(2)
        .allMatch(TransmitOrder::waitForFreeChannel)
        .extracting(TransmitOrder::id)
        .doesNotHaveDuplicates();
    report(14, null);
    hear(
        new Heard(
                new Call.Refusal(
                    station(US),
                    Category.ROUTINE,
                    Identity.of(SHIP),
                    Remark.named("busy"),
                    Message.NO_CHANNELS))
            .at(40));
    assertThat(record.reply()).endsWith("refused from 232999001 to 002329991: busy");
  }

  @Test
  void anUnansweredPollIsRepeatedOnceOnMfHfAndThenTheOperatorDecides() {
    start(draft(INDIVIDUAL + "'2182 kHz'"));
    confirm(10);
    report(20, null);
    assertThat(at(44, Transmission::tick)).isEqualTo(State.POLLING);
    at(45, Transmission::tick);
    report(55, null);
    assertThat(at(80, Transmission::tick)).isEqualTo(State.NO_POLL_REPLY);
    assertThat(orders).hasSize(2);
    assertThat(confirm(90)).isEqualTo(State.QUEUED);
  }

  @Test
  void aLateWordOnAFailedPollDoesNotPassForTheCall() {
    start(draft(INDIVIDUAL + "'67'"));
    confirm(10);
    at(60, Transmission::tick);
    assertThat(report(70, null)).isEqualTo(State.FAILED);
  }

  @Test
  void testsAreAnsweredOnlyWhenFreshWholeAndOurs() {
    assertThat(answer(test(SHIP, NEIGHBOUR).at(0), 0)).isEmpty();
    assertThat(answer(test(SHIP, US).losing(14).at(0), 0)).isEmpty();
    assertThat(answer(test(SHIP, US).origin(Origin.REPLAYED).at(0), 0)).isEmpty();
    assertThat(answer(test(SHIP, US).at(0), 61)).isEmpty();
    var off =
        new StationSettings(STATION.mmsis(), false, STATION.orderLife(), STATION.replyTimeout());
    assertThat(new TestReplies(off).answer(test(SHIP, US).at(0), TRANSMITTERS, List.of(), NOON))
        .isEmpty();
    assertThat(answer(test(SHIP, US).also("Lizard", 20, NOON).at(0), 1))
        .hasValueSatisfying(
            reply ->
                assertThat(reply.site() + ": " + reply.summary())
                    .isEqualTo("Lizard: Test reply from 002329991 to 232999001"));
  }

  @Test
  void testRepliesAreLimitedForEachShipAndInAll() {
    assertThat(
            IntStream.range(10, 40)
                .filter(i -> answer(test("2329990" + i, US).at(i), i).isPresent())
                .count())
        .isEqualTo(10);
    assertThat(answer(test("232999010", US).at(200), 200)).isEmpty();
    assertThat(answer(test("232999010", US).at(311), 311)).isPresent();
  }

  private Optional<Draft> answer(CallRecord test, int second) {
    Instant now = NOON.plusSeconds(second);
    Optional<Draft> reply =
        new TestReplies(STATION)
            .answer(test, TRANSMITTERS, automatic, now)
            .map(plan -> plan.draft(new Act(null, now), null));
    reply.ifPresent(automatic::add);
    return reply;
  }

  private static Heard test(String from, String to) {
    return new Heard(Enquiry.of(Subject.TEST, Identity.of(to), Identity.of(from)));
  }

  private static Heard replyTo(Subject subject) {
    return new Heard(
        Enquiry.of(subject, Identity.of(SHIP), Identity.of(US)).answeredBy(Identity.of(SHIP)));
  }

  private void start(Draft draft) {
    record = Transmission.drafted("t", draft);
  }

  private State confirm(int second) {
    return at(second, t -> t.confirm("watch-1"));
  }

  private State hear(CallRecord call) {
    return at((int) (call.heardAt().getEpochSecond() - NOON.getEpochSecond()), t -> t.hear(call));
  }

  private State report(int second, String failure) {
    String orderId = orders.get(orders.size() - 1).id();
    return at(
        second,
        t ->
            t.report(
                new TransmitReport(
                    orderId, record.draft().site(), NOON.plusSeconds(second), failure)));
  }

  private State at(int second, Consumer<Transmission> event) {
    var transmission = new Transmission(record, STATION, NOON.plusSeconds(second));
    event.accept(transmission);
    transmission.order().ifPresent(orders::add);
    record = transmission.after(record.revision() + 1);
    return record.state();
  }
}
