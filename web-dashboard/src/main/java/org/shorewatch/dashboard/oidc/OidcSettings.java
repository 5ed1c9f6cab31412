package org.shorewatch.dashboard.oidc;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shorewatch.dashboard.account.Rights;
import org.shorewatch.service.access.Role;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Single sign-on through an OpenID provider. It is off without an issuer.
 *
 * @param label names the provider on the login page
 * @param groupsClaim a claim of the ID token; dots lead into objects, as in {@code
 *     realm_access.roles}
 * @param viewers the groups that give this role, and likewise for the other roles
 * @param transmitters the groups that give an operator or administrator the right to transmit
 */
@ConfigurationProperties("shorewatch.oidc")
record OidcSettings(
    @DefaultValue("") String issuer,
    @DefaultValue("") String clientId,
    @DefaultValue("") String clientSecret,
    @DefaultValue("Single sign-on") String label,
    @DefaultValue({"openid", "profile"}) List<String> scopes,
    @DefaultValue("preferred_username") String nameClaim,
    @DefaultValue("groups") String groupsClaim,
    @DefaultValue List<String> viewers,
    @DefaultValue List<String> operators,
    @DefaultValue List<String> administrators,
    @DefaultValue List<String> transmitters) {

  OidcSettings {
    if (!issuer.isEmpty()
        && !issuer.matches("https://\\S+|http://(localhost|127\\.0\\.0\\.1)([:/]\\S*)?")) {
      throw new IllegalArgumentException("shorewatch.oidc.issuer must be an https URL");
    }
    if (!issuer.isEmpty() && (clientId.isEmpty() || clientSecret.isEmpty())) {
      throw new IllegalArgumentException("shorewatch.oidc needs a client-id and a client-secret");
    }
  }

  boolean isOn() {
    return !issuer.isEmpty();
  }

  /** Empty for someone in none of the groups: the provider may know many who keep no watch. */
  Optional<Rights> rightsOf(Collection<?> groups) {
    boolean transmits = !Collections.disjoint(transmitters, groups);
    if (!Collections.disjoint(administrators, groups)) {
      return Optional.of(new Rights(Role.ADMINISTRATOR, transmits));
    }
    if (!Collections.disjoint(operators, groups)) {
      return Optional.of(new Rights(Role.OPERATOR, transmits));
    }
    return Collections.disjoint(viewers, groups)
        ? Optional.empty()
        : Optional.of(new Rights(Role.VIEWER, false));
  }

  @Override
  public String toString() {
    return clientId + " at " + issuer;
  }
}
