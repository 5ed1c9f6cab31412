package org.shorewatch.dashboard.account;

import org.shorewatch.messaging.kafka.RequiredFields;
import org.shorewatch.service.web.Refusal;

/** Checks on the JSON of a request. */
public final class Bodies {
  private Bodies() {}

  /** Refuses a body that lacks a field which is not {@code @Nullable}. */
  public static void requireComplete(Record body) {
    RequiredFields.firstMissing(body)
        .ifPresent(
            field -> {
              throw Refusal.badParameter(field, "is required");
            });
  }
}
