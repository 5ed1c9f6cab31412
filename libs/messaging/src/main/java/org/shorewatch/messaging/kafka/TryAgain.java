package org.shorewatch.messaging.kafka;

/** Something that the work needs is away for now; the record is good and must be kept. */
public final class TryAgain extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TryAgain(String cause) {
    super(cause);
  }

  public TryAgain(String what, Throwable cause) {
    super(what, cause);
  }
}
