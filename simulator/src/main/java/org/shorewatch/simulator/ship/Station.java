package org.shorewatch.simulator.ship;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Call.Enquiry.Subject;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Remark;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.simulator.scenario.Action;
import org.shorewatch.simulator.scenario.StationPlan;
import org.shorewatch.simulator.ship.Navigator.Report;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A simulated ship, device or coast station: it follows its script and answers what it hears. */
final class Station {
  private static final Logger log = LoggerFactory.getLogger(Station.class);

  /** EN 300 338-1 §13 wants a poll answered as soon as the channel allows. */
  private static final double RADIO_ANSWERS_SECONDS = 0.5;

  private static final double CREW_ANSWERS_SECONDS = 8;

  private final StationPlan plan;
  private final Sea sea;
  private final Navigator navigator;
  private final Radio radio;
  private @Nullable Distress distress;

  Station(StationPlan plan, Sea sea, Navigator navigator, Radio radio) {
    this.plan = plan;
    this.sea = sea;
    this.navigator = navigator;
    this.radio = radio;
  }

  static Telecommand telephony(Frequency frequency) {
    return frequency.mode() == Mode.DSC_VHF ? Telecommand.VHF_TELEPHONY : Telecommand.SSB_TELEPHONY;
  }

  StationPlan plan() {
    return plan;
  }

  Identity identity() {
    return Identity.of(plan.mmsi());
  }

  Report report() {
    return navigator.report(sea.now());
  }

  Radio radio() {
    return radio;
  }

  /** What it last said of its distress, or what an onlooker would say if it has said nothing. */
  DistressInfo distressInfo(Nature nature, Frequency frequency) {
    return distress != null
        ? distress.info(frequency)
        : new DistressInfo(nature, report().coordinates(), report().time(), telephony(frequency));
  }

  void act(Action action) {
    switch (action.send()) {
      case ALERT -> {
        stopAlerting();
        distress = new Distress(this, sea, action);
        distress.attempt();
      }
      case CANCEL -> {
        if (distress != null) {
          distress.cancel();
        }
      }
      case NOTHING -> stopAlerting();
      default ->
          action
              .frequencies()
              .forEach(
                  f -> sendWhenFree(ScriptedCalls.of(action, this, sea, f), Expansion.NONE, f));
    }
  }

  void hear(Call call, Frequency frequency) {
    if (call instanceof DistressCall answer
        && distress != null
        && distress.isEndedBy(answer)
        && distress.stop()) {
      log.info(
          "Simulated {} ({}) heard the acknowledgement from {} and stops repeating",
          plan.name(),
          plan.mmsi(),
          call.from().text());
    }
    if (!call.to().equals(new Address.Station(identity()))
        || Boolean.FALSE.equals(plan.answers())
        || plan.kind() == StationPlan.Equipment.CLASS_M) {
      return;
    }
    Address.Station caller = new Address.Station(call.from());
    if (call instanceof Enquiry enquiry && !enquiry.reply()) {
      sea.after(RADIO_ANSWERS_SECONDS, () -> answer(enquiry, caller, frequency));
    } else if (call instanceof Call.Individual request) {
      Telecommand mode =
          request.mode().equals(Telecommand.named("duplex-telephony"))
              ? Telecommand.VHF_TELEPHONY
              : request.mode();
      var accept =
          new Call.Acceptance(
              caller, call.category(), identity(), mode, Remark.NONE, request.message());
      sea.after(CREW_ANSWERS_SECONDS, () -> sendWhenFree(accept, Expansion.NONE, frequency));
    }
  }

  void send(Call call, Expansion expansion, Frequency frequency) {
    sea.carry(call, expansion, radio.send(call, expansion, frequency));
  }

  private void answer(Enquiry enquiry, Address caller, Frequency frequency) {
    if (enquiry.subject() == Subject.POSITION) {
      Report report = report();
      var reply =
          new Call.PositionReply(
              caller, enquiry.category(), identity(), report.coordinates(), report.time(), true);
      sendWhenFree(reply, report.expansion(), frequency);
    } else {
      sendWhenFree(enquiry.answeredBy(identity()), Expansion.NONE, frequency);
    }
  }

  /** EN 301 025 §5.3.3. */
  private void sendWhenFree(Call call, Expansion expansion, Frequency frequency) {
    if (!(call instanceof DistressCall) && radio.findsBusy(frequency)) {
      sea.after(sea.random().nextDouble(0.2, 1), () -> sendWhenFree(call, expansion, frequency));
    } else {
      send(call, expansion, frequency);
    }
  }

  private void stopAlerting() {
    if (distress != null) {
      distress.stop();
    }
  }
}
