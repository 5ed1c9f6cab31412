package org.shorewatch.procedure.register;

import org.shorewatch.protocol.identity.MmsiKind;

/** The lists of stations that a centre keeps. */
public enum Register {
  VESSELS,
  COAST_STATIONS;

  /** The kinds whose leading zeros a spreadsheet drops. */
  static boolean startsWithZero(MmsiKind kind) {
    return kind == MmsiKind.COAST_STATION
        || kind == MmsiKind.ALL_COAST_STATIONS
        || kind == MmsiKind.SHIP_GROUP;
  }
}
