package org.shorewatch.service.access;

import java.util.Arrays;
import org.shorewatch.messaging.Json;
import org.shorewatch.service.web.Refusal;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;

/** Who is making a request. A controller method gets it by naming it as a parameter. */
public record Caller(String name, Role role, boolean mayTransmit) {
  public boolean isAtLeast(Role needed) {
    return role.compareTo(needed) >= 0;
  }

  public void require(Role needed) {
    if (!isAtLeast(needed)) {
      throw Refusal.forbidden("This needs the " + Json.name(needed) + " role.");
    }
  }

  public void requireTransmit() {
    if (!mayTransmit || !isAtLeast(Role.OPERATOR)) {
      throw Refusal.forbidden("This needs the right to transmit.");
    }
  }

  /**
   * Spring Security's view: this is the principal, and each role that it includes is an authority.
   */
  public AbstractAuthenticationToken authentication() {
    String[] roles =
        Arrays.stream(Role.values()).filter(this::isAtLeast).map(Role::name).toArray(String[]::new);
    return UsernamePasswordAuthenticationToken.authenticated(
        this, null, AuthorityUtils.createAuthorityList(roles));
  }
}
