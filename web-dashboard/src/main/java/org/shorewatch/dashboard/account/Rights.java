package org.shorewatch.dashboard.account;

import org.shorewatch.messaging.Json;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Refusal;

/** What a user or token may do. */
public record Rights(Role role, boolean mayTransmit) {
  static final Rights ALL = new Rights(Role.ADMINISTRATOR, true);

  public Rights {
    if (mayTransmit && role == Role.VIEWER) {
      throw Refusal.badParameter("mayTransmit", "needs the operator or administrator role");
    }
  }

  Caller heldBy(String name) {
    return new Caller(name, role, mayTransmit);
  }

  String inWords() {
    return Json.name(role) + (mayTransmit ? ", may transmit" : ", may not transmit");
  }
}
