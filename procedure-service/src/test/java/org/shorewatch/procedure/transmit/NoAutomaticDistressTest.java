package org.shorewatch.procedure.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.OTHER_SHIP;
import static org.shorewatch.procedure.Heard.SHIP;
import static org.shorewatch.procedure.Heard.SINKING;
import static org.shorewatch.procedure.Heard.US;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.relayToUs;
import static org.shorewatch.procedure.transmit.DraftingTest.STATION;
import static org.shorewatch.procedure.transmit.DraftingTest.TRANSMITTERS;
import static org.shorewatch.procedure.transmit.DraftingTest.draft;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.procedure.Heard;
import org.shorewatch.procedure.RandomTraffic;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Identity;

/** Safety rule 5, over every rule that can give an order. ProcedureIT does it over Kafka. */
class NoAutomaticDistressTest {
  @Property(seed = "5", tries = 200)
  void noCallsMakeThePlatformSendDistressTraffic(@ForAll Random random) {
    List<TransmissionRecord> waiting = new ArrayList<>();
    for (String type : List.of("distress-ack", "distress-relay", "distress-relay-ack")) {
      var unconfirmed =
          draft(
              "type:'" + type + "',pollFirst:true",
              alert(SHIP, SINKING).at(0),
              relayToUs(OTHER_SHIP, SHIP, SINKING).at(1));
      waiting.add(Transmission.drafted(type, unconfirmed));
    }
    // One that an operator did send must not go again, whatever is heard.
    var confirmed = new Transmission(waiting.get(0), STATION, NOON.plusSeconds(10));
    confirmed.confirm("watch-1");
    waiting.add(confirmed.after(1));
    List<CallRecord> calls = new ArrayList<>(new RandomTraffic(random, NOON, 300).calls(30));
    calls.add(
        new Heard(Enquiry.of(Enquiry.Subject.TEST, Identity.of(US), Identity.of(SHIP))).at(20));
    int replies = 0;

    for (CallRecord call : calls) {
      Instant now = call.heardAt();
      for (int i = 0; i < waiting.size(); i++) {
        var transmission = new Transmission(waiting.get(i), STATION, now);
        transmission.hear(call);
        transmission.tick();
        assertThat(transmission.order()).isEmpty();
        waiting.set(i, transmission.after(1));
      }
      for (Plan plan :
          new TestReplies(STATION).answer(call, TRANSMITTERS, List.of(), now).stream().toList()) {
        assertThat(plan.draft(new Act(null, now), null).type()).isEqualTo("test-ack");
        assertThat(plan.call().category()).isEqualTo(Category.SAFETY);
        replies++;
      }
    }
    assertThat(replies).isPositive();
  }
}
