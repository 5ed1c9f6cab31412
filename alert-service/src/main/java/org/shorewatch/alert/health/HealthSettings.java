package org.shorewatch.alert.health;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What a healthy watch looks like.
 *
 * @param services those whose silence is an alarm
 * @param frequenciesKhz those that must be covered even if no receiver has ever reported on them
 * @param clockTolerance how far a site's clock may be from the broker's
 */
@ConfigurationProperties("shorewatch.health")
record HealthSettings(
    @DefaultValue({"decoder", "procedure", "navtex", "dashboard"}) List<String> services,
    @DefaultValue List<Double> frequenciesKhz,
    @DefaultValue("2s") Duration clockTolerance) {}
