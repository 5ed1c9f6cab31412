package org.shorewatch.protocol.dsc.call;

import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Call.Enquiry.Subject;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;

/** Calls that conform to the tables, of any type asked for. */
record RandomCalls(Random random) {
  Call call(CallType type) {
    return switch (type) {
      case DISTRESS_ALERT -> new DistressCall.Alert(identity(), distress());
      case DISTRESS_ACK ->
          new DistressCall.Acknowledgement(identity(), maybe(identity()), distress());
      case DISTRESS_CANCEL -> new DistressCall.Cancellation(identity(), distress());
      case DISTRESS_RELAY ->
          new DistressCall.Relay(address(), identity(), maybe(identity()), distress());
      case DISTRESS_RELAY_ACK ->
          new DistressCall.RelayAcknowledgement(
              address(), identity(), maybe(identity()), distress());
      case ALL_SHIPS -> announcement(Address.ALL_SHIPS);
      case AREA -> announcement(area());
      case GROUP -> announcement(new Address.Group(identity()));
      case INDIVIDUAL ->
          new Call.Individual(station(), category(), identity(), mode(), remark(), message());
      case INDIVIDUAL_ACK ->
          new Call.Acceptance(station(), category(), identity(), mode(), remark(), message());
      case INDIVIDUAL_REFUSAL ->
          new Call.Refusal(
              station(), category(), identity(), new Remark(random.nextInt(100, 110)), message());
      case TEST -> enquiry(Subject.TEST);
      case TEST_ACK -> enquiry(Subject.TEST).answeredBy(identity());
      case POLL -> enquiry(Subject.POLL);
      case POLL_ACK -> enquiry(Subject.POLL).answeredBy(identity());
      case POSITION_REQUEST -> enquiry(Subject.POSITION);
      case POSITION_REFUSAL -> enquiry(Subject.POSITION).answeredBy(identity());
      case POSITION_REPLY, POSITION_REPORT ->
          new Call.PositionReply(
              station(),
              Category.SAFETY,
              identity(),
              coordinates(),
              time(),
              type == CallType.POSITION_REPLY);
      case ACS -> new Call.Acs(station(), identity(), mode(), random.nextInt(6), message());
      case AUTOMATIC_SERVICE -> automatic(oneOf(End.REPLY_WANTED, End.PLAIN));
      case AUTOMATIC_SERVICE_ACK -> automatic(End.REPLY);
      case VTS -> raw(Formats.VTS);
      case UNRECOGNISED -> raw(121);
    };
  }

  Expansion expansion() {
    var speed = new Expansion.Speed(digits(4));
    var course = new Expansion.Course(digits(4));
    return new Expansion(
        Stream.<Expansion.Field>of(
                Expansion.FinePosition.of(position()),
                new Expansion.PositionSource(digits(6)),
                speed,
                course,
                new Expansion.Name("AZ 09.,-/K".substring(random.nextInt(10))),
                new Expansion.FineArea(digits(16), maybe(speed), maybe(course)),
                new Expansion.PersonsAboard(digits(4)),
                new Expansion.Request(random.nextInt(100, 107)),
                new Expansion.NoData(random.nextInt(100, 107)))
            .filter(field -> random.nextBoolean())
            .toList());
  }

  Position position() {
    return new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
  }

  private Call raw(int format) {
    return CallParser.parse(Symbols.of(format, random.nextInt(100), 103, 127)).call();
  }

  private Call announcement(Address to) {
    return new Call.Announcement(to, category(), identity(), mode(), remark(), channels());
  }

  private Enquiry enquiry(Subject subject) {
    return Enquiry.of(subject, identity(), identity());
  }

  private Call automatic(End end) {
    boolean ending = end != End.REPLY_WANTED && random.nextBoolean();
    return new Call.AutomaticService(
        station(),
        Category.ROUTINE,
        identity(),
        ending ? Telecommand.END_OF_CALL : mode(),
        remark(),
        ending
            ? new Message.ChargeableTime(digits(6))
            : oneOf(message(), new Message.OneChannel(maybe(new Channel.Vhf(26)))),
        digits(random.nextInt(17)),
        end);
  }

  private DistressInfo distress() {
    Nature nature = new Nature(oneOf(random.nextInt(100, 111), 112));
    return new DistressInfo(
        nature, coordinates(), time(), new Telecommand(oneOf(100, 109, 113, 126)));
  }

  private Message message() {
    return oneOf(channels(), channels(), new Message.ShipPosition(coordinates(), maybe(time())));
  }

  private Message channels() {
    int form = random.nextInt(4);
    return new Message.Channels(maybe(channel(form)), maybe(channel(form)));
  }

  private Channel channel(int form) {
    return switch (form) {
      case 0 -> new Channel.Vhf(1000 * random.nextInt(3) + random.nextInt(1, 89));
      case 1 -> new Channel.MfHfNumber(random.nextInt(100_000));
      case 2 -> new Channel.MfHf(new Frequency(100L * random.nextInt(1, 300_000)), false);
      default -> new Channel.MfHf(new Frequency(10L * random.nextInt(1, 3_000_000)), true);
    };
  }

  private Address address() {
    return oneOf(station(), new Address.Group(identity()), area(), Address.ALL_SHIPS);
  }

  private Area area() {
    return Area.of(
        random.nextInt(-90, 91),
        random.nextInt(-180, 181),
        random.nextInt(1, 100),
        random.nextInt(1, 100));
  }

  private Address.Station station() {
    return new Address.Station(identity());
  }

  private Identity identity() {
    return new Identity(oneOf("2" + digits(9), "003" + digits(7), "972" + digits(7)));
  }

  private Coordinates coordinates() {
    return oneOf(Coordinates.NONE, Coordinates.of(position()), Coordinates.of(position()));
  }

  private FixTime time() {
    return oneOf(FixTime.NONE, FixTime.of(LocalTime.ofSecondOfDay(random.nextInt(86_400))));
  }

  private Category category() {
    return new Category(oneOf(100, 106, 108, 110));
  }

  private Telecommand mode() {
    return new Telecommand(oneOf(100, 101, 106, 109, 111, 113, 115, 116, 119, 120, 123, 124));
  }

  private Remark remark() {
    return new Remark(oneOf(126, 110, 111, 112, 113, 115));
  }

  private String digits(int count) {
    return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  private <T> T maybe(T value) {
    return random.nextInt(4) == 0 ? null : value;
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return List.of(choices).get(random.nextInt(choices.length));
  }
}
