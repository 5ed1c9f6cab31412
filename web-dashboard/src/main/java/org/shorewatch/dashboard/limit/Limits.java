package org.shorewatch.dashboard.limit;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * What the front door takes from one session, token or anonymous address, at each instance.
 *
 * @param requestBurst how many requests may come at once, before the rate applies
 */
@ConfigurationProperties("shorewatch.limits")
public record Limits(
    @DefaultValue("200") int requestsPerSecond,
    @DefaultValue("2000") int requestBurst,
    @DefaultValue("32MB") DataSize bodySize) {
  public Limits {
    if (requestsPerSecond < 1 || requestBurst < 1) {
      throw new IllegalArgumentException(
          "shorewatch.limits.requests-per-second and request-burst must be 1 or more");
    }
  }
}
