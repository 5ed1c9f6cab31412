package org.shorewatch.alert.chart;

import java.util.Set;
import org.shorewatch.protocol.radio.Origin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The NMEA feed for chart systems, which is off unless it has a port. It has no login.
 *
 * @param origins live only by default, because a chart system may ignore the mark on the others
 */
@ConfigurationProperties("shorewatch.nmea")
record ChartSettings(
    @DefaultValue("0") int port,
    @DefaultValue("127.0.0.1") String address,
    @DefaultValue("live") Set<Origin> origins) {}
