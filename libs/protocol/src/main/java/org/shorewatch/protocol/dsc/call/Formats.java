package org.shorewatch.protocol.dsc.call;

/** Format specifiers, and the symbols that mark forms within a message. */
final class Formats {
  static final int AREA = 102;
  static final int VTS = 103;
  static final int DISTRESS = 112;
  static final int GROUP = 114;
  static final int ALL_SHIPS = 116;
  static final int INDIVIDUAL = 120;
  static final int AUTOMATIC = 123;

  static final int NO_INFORMATION = 126;
  static final int POSITION_FOLLOWS = 55;
  static final int ODD_NUMBER = 105;
  static final int EVEN_NUMBER = 106;

  /** An ACS call's second telecommand is this plus the transmissions that remain. */
  static final int ACS_LAST = 120;

  static final int ACS_MOST_REMAINING = 5;

  private Formats() {}
}
