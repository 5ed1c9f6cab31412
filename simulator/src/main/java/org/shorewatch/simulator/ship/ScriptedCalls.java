package org.shorewatch.simulator.ship;

import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Call.Enquiry.Subject;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Channel;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Message;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Remark;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.simulator.scenario.Action;

/** The single calls that a scenario's actions stand for. */
final class ScriptedCalls {
  private ScriptedCalls() {}

  static Call of(Action action, Station sender, Sea sea, Frequency frequency) {
    Identity from = sender.identity();
    Identity to = sea.scenario().identityOf(action.to());
    Telecommand mode = Station.telephony(frequency);
    Channel channel = action.channelFor(frequency);
    Message channels =
        new Message.Channels(channel, channel instanceof Channel.Vhf ? null : channel);
    return switch (action.send()) {
      case TEST -> Enquiry.of(Subject.TEST, to, from);
      case POLL -> Enquiry.of(Subject.POLL, to, from);
      case POSITION_REQUEST -> Enquiry.of(Subject.POSITION, to, from);
      case INDIVIDUAL ->
          new Call.Individual(
              new Address.Station(to),
              action.categoryOr(Category.ROUTINE),
              from,
              mode,
              Remark.NONE,
              channels);
      case ALL_SHIPS ->
          new Call.Announcement(
              Address.ALL_SHIPS,
              action.categoryOr(Category.SAFETY),
              from,
              mode,
              Remark.NONE,
              channels);
      case RELAY, ACKNOWLEDGEMENT -> aboutDistress(action, sender, sea, frequency);
      case ALERT, CANCEL, NOTHING ->
          throw new IllegalArgumentException(action.send() + " is no single call");
    };
  }

  /** A relay that names nobody reports something seen at the sender's own position. */
  private static Call aboutDistress(Action action, Station sender, Sea sea, Frequency frequency) {
    Station casualty = action.casualty() == null ? null : sea.station(action.casualty());
    DistressInfo info =
        (casualty == null ? sender : casualty)
            .distressInfo(action.natureOr(Nature.UNDESIGNATED), frequency);
    Identity named = casualty == null ? null : casualty.identity();
    if (action.send() == Action.Kind.ACKNOWLEDGEMENT) {
      return new DistressCall.Acknowledgement(sender.identity(), named, info);
    }
    // Ships relay to a coast station, and coast stations to all ships.
    boolean broadcast = action.to() == null && sender.identity().text().startsWith("00");
    return new DistressCall.Relay(
        broadcast ? Address.ALL_SHIPS : sea.address(action.to()), sender.identity(), named, info);
  }
}
