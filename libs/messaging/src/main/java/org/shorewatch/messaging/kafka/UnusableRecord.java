package org.shorewatch.messaging.kafka;

/** The record itself is at fault, so trying again cannot help. */
public final class UnusableRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnusableRecord(String cause) {
    super(cause);
  }
}
