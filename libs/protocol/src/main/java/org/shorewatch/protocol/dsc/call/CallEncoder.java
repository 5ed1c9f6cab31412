package org.shorewatch.protocol.dsc.call;

import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Mode;

/** Writes a call as symbols, from the format specifier (once) to the end of sequence (once). */
public final class CallEncoder {
  private static final int SHORT_DOTS = 20;
  private static final int LONG_DOTS = 200;

  private CallEncoder() {}

  /** How many dots go before the call: the long pattern lets a ship's scanning receiver stop. */
  public static int dots(Call call, Mode mode) {
    if (mode == Mode.DSC_HF && call.to() instanceof Address.Station station) {
      Symbols symbols = encode(call);
      boolean reply = symbols.get(symbols.size() - 1) == End.REPLY.symbol();
      return reply || station.identity().text().startsWith("00") ? SHORT_DOTS : LONG_DOTS;
    }
    return mode == Mode.DSC_HF ? LONG_DOTS : SHORT_DOTS;
  }

  public static Symbols encode(Call call) {
    if (call instanceof Call.Raw raw) {
      return raw.symbols();
    }
    SymbolWriter out = new SymbolWriter();
    if (call instanceof DistressCall.Alert) {
      out.add(Formats.DISTRESS);
    } else {
      writeAddress(call, out);
      out.add(call.category());
    }
    out.digits(call.from().digits());
    End end = call instanceof DistressCall distress ? write(distress, out) : write(call, out);
    return out.add(end.symbol()).symbols();
  }

  private static void writeAddress(Call call, SymbolWriter out) {
    if (call.to() instanceof Address.Station station) {
      out.add(call instanceof Call.AutomaticService ? Formats.AUTOMATIC : Formats.INDIVIDUAL)
          .digits(station.identity().digits());
    } else if (call.to() instanceof Address.Group group) {
      out.add(Formats.GROUP).digits(group.identity().digits());
    } else if (call.to() instanceof Area area) {
      out.add(Formats.AREA).digits(area.digits());
    } else {
      out.add(Formats.ALL_SHIPS);
    }
  }

  private static End write(DistressCall call, SymbolWriter out) {
    boolean relay = call instanceof DistressCall.Relay;
    boolean relayAcknowledgement = call instanceof DistressCall.RelayAcknowledgement;
    if (!(call instanceof DistressCall.Alert)) {
      Identity casualty = call.casualty();
      out.add(relay || relayAcknowledgement ? Telecommand.RELAY : Telecommand.ACKNOWLEDGEMENT)
          .digitsOrNone(casualty == null ? null : casualty.digits(), 5);
    }
    DistressInfo distress = call.distress();
    out.add(distress.nature())
        .digits(distress.coordinates().digits())
        .digits(distress.time().digits())
        .add(distress.mode());
    if (relayAcknowledgement) {
      return End.REPLY;
    }
    return relay ? request(call) : End.PLAIN;
  }

  private static End write(Call call, SymbolWriter out) {
    if (call instanceof Call.Announcement announcement) {
      write(announcement.mode(), announcement.remark(), announcement.message(), out);
    } else if (call instanceof Call.Individual individual) {
      write(individual.mode(), individual.remark(), individual.message(), out);
    } else if (call instanceof Call.Acs acs) {
      write(acs.mode(), new Remark(Formats.ACS_LAST + acs.remaining()), acs.message(), out);
    } else if (call instanceof Call.Acceptance acceptance) {
      write(acceptance.mode(), acceptance.remark(), acceptance.message(), out);
      return End.REPLY;
    } else if (call instanceof Call.Refusal refusal) {
      write(Telecommand.UNABLE, refusal.reason(), refusal.message(), out);
      return End.REPLY;
    } else if (call instanceof Call.Enquiry enquiry) {
      write(enquiry.subject().telecommand(), Remark.NONE, Message.NO_CHANNELS, out);
      return enquiry.reply() ? End.REPLY : request(call);
    } else if (call instanceof Call.PositionReply position) {
      out.add(Telecommand.POSITION).add(Remark.NONE);
      out.digits(position.coordinates().digits()).none(1).digits(position.time().digits());
      return position.reply() ? End.REPLY : request(call);
    } else if (call instanceof Call.AutomaticService automatic) {
      write(automatic.command(), automatic.remark(), automatic.message(), out);
      writeNumber(automatic.number(), out);
      return automatic.end();
    }
    return request(call);
  }

  private static void write(Telecommand first, Remark second, Message message, SymbolWriter out) {
    MessageCodec.write(message, out.add(first).add(second));
  }

  private static void writeNumber(String number, SymbolWriter out) {
    if (number.length() % 2 == 1) {
      out.add(Formats.ODD_NUMBER).digits("0" + number);
    } else if (!number.isEmpty()) {
      out.add(Formats.EVEN_NUMBER).digits(number);
    }
  }

  /** Only a single station can be asked to reply. */
  private static End request(Call call) {
    return call.to() instanceof Address.Station ? End.REPLY_WANTED : End.PLAIN;
  }
}
