package org.shorewatch.dashboard.console;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * A tile server for the chart. Without one, the console draws the coastline that it ships with.
 *
 * @param tileUrl a raster template, such as {@code https://tiles.example/{z}/{x}/{y}.png}
 */
@ConfigurationProperties("shorewatch.map")
public record MapSettings(@Nullable String tileUrl, @Nullable String tileAttribution) {
  private static final Pattern TEMPLATE =
      Pattern.compile("(https?://[A-Za-z0-9.-]+(?::\\d+)?)/\\S*\\{\\S+}\\S*");

  public MapSettings {
    tileUrl = tileUrl == null || tileUrl.isBlank() ? null : tileUrl.strip();
    if (tileUrl != null && !TEMPLATE.matcher(tileUrl).matches()) {
      throw new IllegalArgumentException(
          "shorewatch.map.tile-url must look like https://tiles.example/{z}/{x}/{y}.png");
    }
  }

  /** The one other host that the console may load anything from. */
  public Optional<String> tileOrigin() {
    return Optional.ofNullable(tileUrl)
        .map(TEMPLATE::matcher)
        .filter(Matcher::matches)
        .map(url -> url.group(1));
  }
}
