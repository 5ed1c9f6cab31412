package org.shorewatch.service;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings that every service has.
 *
 * @param secret shared by all services; it signs the front door's word on who is calling
 * @param instance a stable name for this instance, if it has one, for quick restarts
 */
@ConfigurationProperties("shorewatch")
public record ServiceSettings(
    String service, @DefaultValue("") String secret, @DefaultValue("") String instance) {
  public ServiceSettings {
    if (secret.length() < 32) {
      throw new IllegalArgumentException(
          "Set SHOREWATCH_SECRET to the same 32 or more random characters for every service");
    }
  }

  @Override
  public String toString() {
    return service + " " + instance;
  }
}
