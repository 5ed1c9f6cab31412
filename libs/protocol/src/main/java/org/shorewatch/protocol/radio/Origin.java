package org.shorewatch.protocol.radio;

/** Where traffic came from. Traffic of different origins is never combined. */
public enum Origin {
  LIVE,
  REPLAYED,
  SIMULATED,
  /** A receiver's marked check of the path to the alarm; it is never shown as traffic. */
  SELF_TEST
}
