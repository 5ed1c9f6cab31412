package org.shorewatch.dashboard.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;

/**
 * An API token, without its secret.
 *
 * @param createdBy null for the token that the settings name
 */
public record Token(
    String id,
    String name,
    Role role,
    boolean mayTransmit,
    @Nullable String createdBy,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant revokedAt) {

  /** No user's name has brackets, so a token cannot pass for a person in a log. */
  public Caller caller() {
    return new Caller(name + " (token)", role, mayTransmit);
  }

  public boolean worksAt(Instant now) {
    return revokedAt == null && (expiresAt == null || now.isBefore(expiresAt));
  }
}
