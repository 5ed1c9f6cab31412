package org.shorewatch.service.web;

import org.shorewatch.messaging.kafka.RequiredFields;

/** Checks on the body of a request. */
public final class Bodies {
  private Bodies() {}

  /** Refuses one that lacks a field which is not {@code @Nullable}. */
  public static <T extends Record> T complete(T body) {
    String missing = RequiredFields.firstMissing(body).orElse(null);
    if (missing != null) {
      throw Refusal.badParameter(missing, "is required");
    }
    return body;
  }
}
