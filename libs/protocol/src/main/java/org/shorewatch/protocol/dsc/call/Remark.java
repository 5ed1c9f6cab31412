package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** The second telecommand: the reason for a refusal, or something special about the caller. */
public record Remark(int symbol) implements Code {
  private static final CodeTable TABLE = new CodeTable("second telecommand");

  public static final Remark NONE = new Remark(TABLE.add(126, "none", "no information"));

  static {
    TABLE.add(100, "no-reason", "no reason given");
    TABLE.add(101, "congestion", "switching centre congested");
    TABLE.add(102, "busy", "busy");
    TABLE.add(103, "queued", "queued");
    TABLE.add(104, "barred", "station barred");
    TABLE.add(105, "no-operator", "no operator available");
    TABLE.add(106, "operator-away", "operator temporarily away");
    TABLE.add(107, "equipment-disabled", "equipment disabled");
    TABLE.add(108, "channel-unusable", "cannot use the channel");
    TABLE.add(109, "mode-unusable", "cannot use the mode");
    TABLE.add(110, "neutral", "ships and aircraft of neutral states");
    TABLE.add(111, "medical", "medical transport");
    TABLE.add(112, "pay-phone", "pay-phone");
    TABLE.add(113, "fax-data", "facsimile or data");
    // Withdrawn from M.493, but older equipment still sends them.
    TABLE.add(115, "v21", "V.21 modem (legacy)");
    TABLE.add(116, "v22", "V.22 modem (legacy)");
    TABLE.add(118, "v22bis", "V.22bis modem (legacy)");
    TABLE.add(119, "v23", "V.23 modem (legacy)");
    TABLE.add(120, "v26bis", "V.26bis modem (legacy)");
    TABLE.add(121, "v26ter", "V.26ter modem (legacy)");
    TABLE.add(123, "v27ter", "V.27ter modem (legacy)");
    TABLE.add(124, "v32", "V.32 modem (legacy)");
  }

  public static Remark named(String name) {
    return new Remark(TABLE.symbol(name));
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
