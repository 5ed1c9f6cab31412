package org.shorewatch.procedure.incident;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The centre's timers, counted from the first alert that nothing has answered.
 *
 * @param ackDeadline on MF/HF; editions of M.541 give 140 s and 165 s
 * @param shipAntennaM assumed of a casualty when working out a site's VHF range
 */
@ConfigurationProperties("shorewatch.incidents")
record IncidentSettings(
    @DefaultValue("140s") @DurationUnit(ChronoUnit.SECONDS) Duration ackDeadline,
    @DefaultValue("5m") @DurationUnit(ChronoUnit.SECONDS) Duration unacknowledgedAfter,
    @DefaultValue("15") double shipAntennaM) {

  IncidentSettings {
    if (ackDeadline.compareTo(Timers.MF_HF_WAIT) <= 0) {
      throw new IllegalArgumentException("shorewatch.incidents.ack-deadline must be over 60s");
    }
    if (unacknowledgedAfter.toSeconds() < 1 || !(shipAntennaM > 0)) {
      throw new IllegalArgumentException(
          "shorewatch.incidents.unacknowledged-after and ship-antenna-m must be above zero");
    }
  }
}
