package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;

/** A DSC call (ITU-R M.493). {@link CallParser} reads one and {@link CallEncoder} writes one. */
public sealed interface Call
    permits DistressCall,
        Call.Announcement,
        Call.Individual,
        Call.Acceptance,
        Call.Refusal,
        Call.Enquiry,
        Call.PositionReply,
        Call.Acs,
        Call.AutomaticService,
        Call.Raw {

  Identity from();

  Category category();

  default Address to() {
    return Address.ALL_SHIPS;
  }

  /** Tells all ships, an area or a group where to listen. */
  record Announcement(
      Address to,
      Category category,
      Identity from,
      Telecommand mode,
      Remark remark,
      Message message)
      implements Call {}

  /** Asks one station to communicate. */
  record Individual(
      Address.Station to,
      Category category,
      Identity from,
      Telecommand mode,
      Remark remark,
      Message message)
      implements Call {}

  /** "Able to comply", in reply to an individual or ACS call. */
  record Acceptance(
      Address.Station to,
      Category category,
      Identity from,
      Telecommand mode,
      Remark remark,
      Message message)
      implements Call {}

  /** "Unable to comply". */
  record Refusal(
      Address.Station to, Category category, Identity from, Remark reason, Message message)
      implements Call {}

  /** A call that radios may answer by themselves, or an answer that carries nothing. */
  record Enquiry(Address to, Category category, Identity from, Subject subject, boolean reply)
      implements Call {

    /** An empty reply about the position is a refusal to give it. */
    public enum Subject {
      TEST,
      POLL,
      POSITION;

      /** The category that the tables give it. */
      public Category category() {
        return this == POLL ? Category.ROUTINE : Category.SAFETY;
      }

      Telecommand telecommand() {
        return switch (this) {
          case TEST -> Telecommand.TEST;
          case POLL -> Telecommand.POLLING;
          case POSITION -> Telecommand.POSITION;
        };
      }
    }

    public static Enquiry of(Subject subject, Identity to, Identity from) {
      return new Enquiry(new Address.Station(to), subject.category(), from, subject, false);
    }

    public Enquiry answeredBy(Identity station) {
      return new Enquiry(new Address.Station(from), category, station, subject, true);
    }
  }

  /** The answer to a position request; when not a {@code reply}, a ship registering unasked. */
  record PositionReply(
      Address to,
      Category category,
      Identity from,
      Coordinates coordinates,
      FixTime time,
      boolean reply)
      implements Call {}

  /** A request of the MF/HF automatic connection system, with {@code remaining} more to come. */
  record Acs(Address.Station to, Identity from, Telecommand mode, int remaining, Message message)
      implements Call {
    @Override
    public Category category() {
      return Category.SHIPS_BUSINESS;
    }
  }

  /** A step of a telephone call through a coast station; {@code number} may be empty. */
  record AutomaticService(
      Address.Station to,
      Category category,
      Identity from,
      Telecommand command,
      Remark remark,
      Message message,
      String number,
      End end)
      implements Call {}

  /** A VTS call (M.825) or one of unassigned format, kept as it came. */
  record Raw(Symbols symbols, Category category, Identity from, @Nullable Address addressee)
      implements Call {
    public boolean isVts() {
      return category.equals(Category.VTS);
    }
  }
}
