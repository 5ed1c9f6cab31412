package org.shorewatch.protocol.dsc.call;

import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Call.Enquiry.Subject;

/** Reads the calls that carry two telecommands and a message. */
final class GeneralParser {
  private static final int POSITION_REPLY_LENGTH = 8;

  private GeneralParser() {}

  static Call parse(
      Address to, Category category, Identity from, SymbolReader in, End end, List<String> notes) {
    Telecommand first = new Telecommand(in.symbol());
    Remark second = new Remark(in.symbol());
    Symbols rest = in.rest();
    boolean reply = end == End.REPLY;
    if (first.equals(Telecommand.POSITION) && holdsPosition(rest)) {
      return positionReply(to, category, from, rest, reply);
    }
    Message message = MessageCodec.parse(rest);
    for (Subject subject : Subject.values()) {
      if (first.equals(subject.telecommand())) {
        String carried = MessageText.of(message);
        if (carried != null && rest.isComplete()) {
          notes.add("It carries " + carried + ", where the tables have no information.");
        }
        return new Call.Enquiry(to, category, from, subject, reply);
      }
    }
    if (!(to instanceof Address.Station station)) {
      return new Call.Announcement(to, category, from, first, second, message);
    }
    if (first.equals(Telecommand.UNABLE)) {
      return new Call.Refusal(station, category, from, second, message);
    }
    if (reply) {
      return new Call.Acceptance(station, category, from, first, second, message);
    }
    int remaining = second.symbol() - Formats.ACS_LAST;
    return category.equals(Category.SHIPS_BUSINESS)
            && remaining >= 0
            && remaining <= Formats.ACS_MOST_REMAINING
        ? new Call.Acs(station, from, first, remaining, message)
        : new Call.Individual(station, category, from, first, second, message);
  }

  /** The channel field's length depends on the band, so the number's own marker ends it. */
  static Call automaticService(
      Address.Station to, Category category, Identity from, SymbolReader in, End end) {
    Telecommand first = new Telecommand(in.symbol());
    Remark second = new Remark(in.symbol());
    int length = 0;
    while (length < in.remaining()
        && in.peek(length) != Formats.ODD_NUMBER
        && in.peek(length) != Formats.EVEN_NUMBER) {
      length++;
    }
    Symbols field = in.take(length);
    boolean timed =
        first.equals(Telecommand.END_OF_CALL)
            && end != End.REPLY_WANTED
            && length == 3
            && !SymbolReader.isNone(field);
    Message message =
        timed ? new Message.ChargeableTime(Digits.of(field)) : MessageCodec.parse(field);
    boolean odd = in.symbol() == Formats.ODD_NUMBER;
    String padded = Digits.of(in.rest());
    String number = odd && !padded.isEmpty() ? padded.substring(1) : padded;
    return new Call.AutomaticService(to, category, from, first, second, message, number, end);
  }

  private static boolean holdsPosition(Symbols rest) {
    if (SymbolReader.isNone(rest)) {
      return false;
    }
    return rest.size() == POSITION_REPLY_LENGTH
        || (rest.size() == 6 && rest.get(5) == Formats.NO_INFORMATION && Digits.isPair(rest.get(3)))
        || (!rest.isEmpty() && rest.get(0) == Formats.POSITION_FOLLOWS);
  }

  /** Older equipment puts 55 before the position instead of 126 after it, or omits the time. */
  private static Call positionReply(
      Address to, Category category, Identity from, Symbols rest, boolean reply) {
    SymbolReader in = new SymbolReader(rest);
    int before = rest.get(0) == Formats.POSITION_FOLLOWS ? 1 : 0;
    in.take(before);
    Coordinates coordinates = in.coordinates();
    in.take(1 - before);
    FixTime time = in.remaining() == 0 ? FixTime.NONE : in.time();
    return new Call.PositionReply(to, category, from, coordinates, time, reply);
  }
}
