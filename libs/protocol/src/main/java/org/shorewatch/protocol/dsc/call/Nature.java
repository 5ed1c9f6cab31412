package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** The nature of a distress. */
public record Nature(int symbol) implements Code {
  private static final CodeTable TABLE = new CodeTable("nature of distress");

  public static final Nature SINKING = new Nature(TABLE.add(105, "sinking", "sinking"));
  public static final Nature UNDESIGNATED =
      new Nature(TABLE.add(107, "undesignated", "undesignated"));
  public static final Nature MAN_OVERBOARD =
      new Nature(TABLE.add(110, "man-overboard", "man overboard"));

  static {
    TABLE.add(100, "fire", "fire or explosion");
    TABLE.add(101, "flooding", "flooding");
    TABLE.add(102, "collision", "collision");
    TABLE.add(103, "grounding", "grounding");
    TABLE.add(104, "listing", "listing and may capsize");
    TABLE.add(106, "adrift", "disabled and adrift");
    TABLE.add(108, "abandoning", "abandoning ship");
    TABLE.add(109, "piracy", "piracy or armed robbery");
    TABLE.add(112, "epirb", "EPIRB emission");
  }

  public static Nature named(String name) {
    return new Nature(TABLE.symbol(name));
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
