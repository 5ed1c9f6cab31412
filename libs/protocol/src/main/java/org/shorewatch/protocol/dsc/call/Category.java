package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** A call's priority. M.493-16 reuses the retired ship's business for ACS. */
public record Category(int symbol) implements Code {
  private static final CodeTable TABLE = new CodeTable("category");

  public static final Category ROUTINE = new Category(TABLE.add(100, "routine", "routine"));
  public static final Category VTS = new Category(TABLE.add(103, "vts", "VTS"));
  public static final Category SHIPS_BUSINESS =
      new Category(TABLE.add(106, "ships-business", "ship's business"));
  public static final Category SAFETY = new Category(TABLE.add(108, "safety", "safety"));
  public static final Category URGENCY = new Category(TABLE.add(110, "urgency", "urgency"));
  public static final Category DISTRESS = new Category(TABLE.add(112, "distress", "distress"));

  public static Category named(String name) {
    return new Category(TABLE.symbol(name));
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
