package org.shorewatch.alert.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.protocol.nmea.DscSentences;
import org.shorewatch.protocol.nmea.NrxSentences;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * What a chart system is told: each call and message once, and again only if its reading improves.
 */
final class ChartSentences {
  private static final int REMEMBERED = 20_000;

  private final Set<Origin> origins;
  private final Map<String, Integer> told = new LinkedHashMap<>();
  private int sequence;

  ChartSentences(Set<Origin> origins) {
    this.origins = origins;
  }

  /** Lines with their CR LF, or nothing. A damaged call goes out only if it may be a distress. */
  synchronized String of(CallRecord call) {
    boolean wanted = call.status() == CallRecord.Status.OK || "distress".equals(call.category());
    if (!wanted
        || !origins.contains(call.origin())
        || !isNew(call.id(), Objects.hash(call.symbols(), call.expansion()))) {
      return "";
    }
    return marked(
        call.origin(),
        DscSentences.write(Symbols.fromList(call.symbols()), Symbols.fromList(call.expansion())));
  }

  synchronized String of(NavtexMessage message) {
    if (message.presentation() != Presentation.SHOWN
        || !origins.contains(message.origin())
        || !isNew(message.key(), message.text().hashCode())) {
      return "";
    }
    String id = Objects.requireNonNullElse(message.id(), "");
    return marked(
        message.origin(),
        NrxSentences.write(
            id,
            Frequency.ofKhz(message.frequencyKhz()),
            message.heardAt(),
            message.text(),
            sequence++));
  }

  private boolean isNew(String key, int content) {
    if (told.size() > REMEMBERED) {
      told.remove(told.keySet().iterator().next());
    }
    return !Objects.equals(told.put(key, content), content);
  }

  /**
   * The sentences have no field for it, so traffic that is not live gets a TAG block with a text.
   */
  private static String marked(Origin origin, List<String> lines) {
    String text = "t:" + origin;
    int checksum = text.chars().reduce(0, (sum, c) -> sum ^ c);
    String tag =
        origin == Origin.LIVE ? "" : String.format(Locale.ROOT, "\\%s*%02X\\", text, checksum);
    return lines.stream().map(line -> tag + line + "\r\n").collect(Collectors.joining());
  }
}
