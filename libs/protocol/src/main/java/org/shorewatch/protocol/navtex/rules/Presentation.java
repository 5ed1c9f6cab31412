package org.shorewatch.protocol.navtex.rules;

/** Whether a message is put before the operator and, if not, which rule holds it back. */
public enum Presentation {
  SHOWN,
  /** It has been shown, well received, within the time for which identities are stored. */
  REPEAT,
  STATION_EXCLUDED,
  SUBJECT_EXCLUDED,
  /** B1 to B4 were missed or damaged. */
  NO_HEADER,
  /** More than 33% of the characters were lost for more than 5 s. */
  TOO_DAMAGED
}
