package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** The first telecommand: a mode of communication, or what the call is for. */
public record Telecommand(int symbol) implements Code {
  private static final CodeTable TABLE = new CodeTable("telecommand");

  public static final Telecommand VHF_TELEPHONY =
      new Telecommand(TABLE.add(100, "telephony", "telephony"));
  public static final Telecommand POLLING = new Telecommand(TABLE.add(103, "polling", "polling"));
  public static final Telecommand UNABLE =
      new Telecommand(TABLE.add(104, "unable", "unable to comply"));
  public static final Telecommand END_OF_CALL =
      new Telecommand(TABLE.add(105, "end-of-call", "end of call"));
  public static final Telecommand SSB_TELEPHONY =
      new Telecommand(TABLE.add(109, "j3e", "J3E telephony"));
  public static final Telecommand ACKNOWLEDGEMENT =
      new Telecommand(TABLE.add(110, "distress-ack", "distress acknowledgement"));
  public static final Telecommand RELAY =
      new Telecommand(TABLE.add(112, "distress-relay", "distress relay"));
  public static final Telecommand FEC = new Telecommand(TABLE.add(113, "fec", "F1B/J2B FEC telex"));
  public static final Telecommand TEST = new Telecommand(TABLE.add(118, "test", "test"));
  public static final Telecommand POSITION =
      new Telecommand(TABLE.add(121, "position", "position"));
  public static final Telecommand NONE = new Telecommand(TABLE.add(126, "none", "no stated mode"));

  static {
    TABLE.add(101, "duplex-telephony", "duplex telephony");
    TABLE.add(106, "data", "data");
    TABLE.add(115, "arq", "F1B/J2B ARQ telex");
    // Withdrawn from M.493, but older equipment still sends them.
    TABLE.add(111, "h3e", "H3E telephony (legacy)");
    TABLE.add(116, "teleprinter-receive", "teleprinter reception (legacy)");
    TABLE.add(119, "teleprinter", "teleprinter (legacy)");
    TABLE.add(120, "morse-recorder", "Morse recorder (legacy)");
    TABLE.add(123, "morse-key", "Morse key (legacy)");
    TABLE.add(124, "fax", "facsimile (legacy)");
  }

  public static Telecommand named(String name) {
    return new Telecommand(TABLE.symbol(name));
  }

  @Override
  public @Nullable String name() {
    return TABLE.name(symbol);
  }

  @Override
  public String text() {
    return TABLE.text(symbol);
  }
}
