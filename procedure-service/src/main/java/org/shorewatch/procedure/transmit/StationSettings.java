package org.shorewatch.procedure.transmit;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.service.web.Refusal;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * Who we are on the air.
 *
 * @param mmsis the first signs our calls
 * @param orderLife how long a site may take to start sending
 * @param replyTimeout IEC 61097-3 §3.3.4.2 gives a station 4.5 minutes to reply
 */
@ConfigurationProperties("shorewatch.station")
record StationSettings(
    @DefaultValue List<String> mmsis,
    @DefaultValue("false") boolean answerTests,
    @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS) Duration orderLife,
    @DefaultValue("270s") @DurationUnit(ChronoUnit.SECONDS) Duration replyTimeout) {

  StationSettings {
    for (String mmsi : mmsis) {
      if (!mmsi.matches("[0-9]{9}")) {
        throw new IllegalArgumentException(
            "shorewatch.station.mmsis needs nine digits each, but has '%s'. In YAML, put quotes round an MMSI."
                .formatted(mmsi));
      }
    }
    if (orderLife.toSeconds() < 1 || replyTimeout.toSeconds() < 1) {
      throw new IllegalArgumentException(
          "shorewatch.station.order-life and reply-timeout must be a second or more");
    }
  }

  boolean isOurs(@Nullable String mmsi) {
    return mmsi != null && mmsis.contains(mmsi);
  }

  Identity identity() {
    if (mmsis.isEmpty()) {
      throw Refusal.conflict(
          "Nothing can be sent, because this station has no MMSI. Set shorewatch.station.mmsis.");
    }
    return Identity.of(mmsis.get(0));
  }
}
