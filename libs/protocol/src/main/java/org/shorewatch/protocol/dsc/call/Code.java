package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * A field of one command symbol. These are records rather than enums because the symbol may be
 * unreadable or unassigned, and an acknowledgement must repeat it as it came.
 */
public sealed interface Code permits Category, Nature, Telecommand, Remark {
  int symbol();

  /** The name in the API, such as {@code man-overboard}; null when unreadable or unassigned. */
  @Nullable String name();

  String text();

  default boolean isKnown() {
    return symbol() != Symbols.UNKNOWN;
  }
}
