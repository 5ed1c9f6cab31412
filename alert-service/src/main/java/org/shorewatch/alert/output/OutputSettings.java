package org.shorewatch.alert.output;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.protocol.radio.Origin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** Where alarms go besides the consoles, by name. */
@ConfigurationProperties("shorewatch")
record OutputSettings(@DefaultValue Map<String, Destination> outputs) {

  /**
   * A webhook ({@code url}, {@code secret}) or e-mail ({@code from}, {@code to}), and what it gets.
   */
  record Destination(
      @Nullable URI url,
      @DefaultValue("") String secret,
      @DefaultValue("") String from,
      @DefaultValue List<String> to,
      @DefaultValue({"raised", "escalated"}) Set<AlarmEvent> events,
      @DefaultValue({"distress", "urgency", "search-and-rescue", "coverage"})
          Set<AlarmPriority> priorities,
      @DefaultValue({"live", "replayed", "simulated"}) Set<Origin> origins) {}

  OutputSettings {
    outputs.forEach(
        (name, output) -> {
          URI url = output.url();
          if ((url == null) == output.to().isEmpty()) {
            throw new IllegalArgumentException(
                "The output '" + name + "' needs either a 'url' or a 'to'");
          }
          if (url != null
              && (!String.valueOf(url.getScheme()).matches("https?")
                  || url.getHost() == null
                  || output.secret().length() < 16)) {
            throw new IllegalArgumentException(
                "The output '"
                    + name
                    + "' needs an http or https 'url' and a 'secret' of 16 or more characters");
          }
          if (url == null && output.from().isEmpty()) {
            throw new IllegalArgumentException("The output '" + name + "' needs a 'from' address");
          }
        });
  }
}
