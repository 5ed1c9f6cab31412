package org.shorewatch.protocol.dsc.call;

import java.util.Locale;

/** The kinds of call, as the API and the call log name them. */
public enum CallType {
  DISTRESS_ALERT("distress alert"),
  DISTRESS_ACK("distress acknowledgement"),
  DISTRESS_CANCEL("distress self-cancel"),
  DISTRESS_RELAY("distress relay"),
  DISTRESS_RELAY_ACK("distress relay acknowledgement"),
  ALL_SHIPS("call"),
  AREA("call"),
  GROUP("call"),
  INDIVIDUAL("call"),
  INDIVIDUAL_ACK("call accepted"),
  INDIVIDUAL_REFUSAL("call refused"),
  TEST("test call"),
  TEST_ACK("test reply"),
  POLL("poll"),
  POLL_ACK("poll reply"),
  POSITION_REQUEST("position request"),
  POSITION_REPLY("position reply"),
  POSITION_REFUSAL("position request refused"),
  POSITION_REPORT("position report"),
  ACS("automatic connection request"),
  AUTOMATIC_SERVICE("automatic service call"),
  AUTOMATIC_SERVICE_ACK("automatic service reply"),
  VTS("VTS call"),
  UNRECOGNISED("unrecognised call");

  private final String text;

  CallType(String text) {
    this.text = text;
  }

  /** Such as {@code distress-relay-ack}. */
  public String apiName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String text() {
    return text;
  }

  public static CallType of(Call call) {
    if (call instanceof DistressCall distress) {
      return ofDistress(distress);
    }
    if (call instanceof Call.Enquiry enquiry) {
      return switch (enquiry.subject()) {
        case TEST -> enquiry.reply() ? TEST_ACK : TEST;
        case POLL -> enquiry.reply() ? POLL_ACK : POLL;
        case POSITION -> enquiry.reply() ? POSITION_REFUSAL : POSITION_REQUEST;
      };
    }
    if (call instanceof Call.PositionReply position) {
      return position.reply() ? POSITION_REPLY : POSITION_REPORT;
    }
    if (call instanceof Call.AutomaticService automatic) {
      return automatic.end() == End.REPLY ? AUTOMATIC_SERVICE_ACK : AUTOMATIC_SERVICE;
    }
    if (call instanceof Call.Raw raw) {
      return raw.isVts() ? VTS : UNRECOGNISED;
    }
    if (call instanceof Call.Acceptance) {
      return INDIVIDUAL_ACK;
    }
    if (call instanceof Call.Refusal) {
      return INDIVIDUAL_REFUSAL;
    }
    return call instanceof Call.Acs ? ACS : ofAddress(call.to());
  }

  private static CallType ofAddress(Address to) {
    if (to instanceof Address.Station) {
      return INDIVIDUAL;
    }
    if (to instanceof Address.Group) {
      return GROUP;
    }
    return to instanceof Area ? AREA : ALL_SHIPS;
  }

  private static CallType ofDistress(DistressCall call) {
    if (call instanceof DistressCall.Alert) {
      return DISTRESS_ALERT;
    }
    if (call instanceof DistressCall.Acknowledgement) {
      return DISTRESS_ACK;
    }
    if (call instanceof DistressCall.Cancellation) {
      return DISTRESS_CANCEL;
    }
    return call instanceof DistressCall.Relay ? DISTRESS_RELAY : DISTRESS_RELAY_ACK;
  }
}
