package org.shorewatch.dashboard.session;

import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.account.Source;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;

/**
 * A caller, as they are told about themselves.
 *
 * @param csrfToken to be sent as {@code X-CSRF-Token} with every write; null for an API token
 */
public record Session(
    String name, Role role, boolean mayTransmit, Source source, @Nullable String csrfToken) {
  static Session of(Caller caller, Source source, @Nullable String csrfToken) {
    return new Session(caller.name(), caller.role(), caller.mayTransmit(), source, csrfToken);
  }

  public Caller caller() {
    return new Caller(name, role, mayTransmit);
  }
}
