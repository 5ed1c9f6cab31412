package org.shorewatch.protocol.dsc.call;

import org.shorewatch.protocol.dsc.Symbols;

/** The end-of-sequence symbol. */
public enum End {
  REPLY_WANTED(117),
  REPLY(122),
  PLAIN(127),
  UNKNOWN(Symbols.UNKNOWN);

  private final int symbol;

  End(int symbol) {
    this.symbol = symbol;
  }

  public int symbol() {
    return symbol;
  }

  static End of(int symbol) {
    return switch (symbol) {
      case 117 -> REPLY_WANTED;
      case 122 -> REPLY;
      case 127 -> PLAIN;
      default -> UNKNOWN;
    };
  }
}
