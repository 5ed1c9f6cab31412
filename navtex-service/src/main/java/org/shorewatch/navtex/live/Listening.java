package org.shorewatch.navtex.live;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.reading.TextLog;
import org.shorewatch.protocol.radio.Frequency;

/** Turns what all the receivers send into receptions. */
final class Listening {
  /** Past this many, the one that has been silent longest is given up. */
  private static final int MOST_STRANDS = 256;

  private final InstantSource clock;

  /** The one that last had bits comes last. */
  private final List<Strand> strands = new ArrayList<>();

  private final List<NavtexReception> news = new ArrayList<>();

  Listening(InstantSource clock) {
    this.clock = clock;
  }

  void accept(BitsRecord bits) {
    Instant now = clock.instant();
    var receiver =
        new Receiver(
            bits.site(), bits.receiver(), Frequency.ofKhz(bits.frequencyKhz()), bits.origin());
    Strand strand =
        strands.stream()
            .filter(candidate -> candidate.isContinuedBy(receiver, bits))
            .findFirst()
            .orElseGet(() -> new Strand(receiver, now));
    strand.add(bits, now);
    strands.remove(strand);
    strands.add(strand);
    if (strands.size() > MOST_STRANDS) {
      news.addAll(strands.remove(0).remainder());
    }
  }

  /** A radio reports a message once it has ended, so the start is reckoned from its length. */
  void accept(NavtexText text) {
    var receiver =
        new Receiver(
            text.site(), text.receiver(), Frequency.ofKhz(text.frequencyKhz()), text.origin());
    for (Copy copy : TextLog.reported(text.messageId(), text.text(), text.complete())) {
      long millis = Math.round(1000 * Emission.SECONDS_PER_SIGNAL * copy.text().length());
      news.add(receiver.reception(copy, text.heardAt().minusMillis(millis), text.heardAt(), null));
    }
  }

  /** The receptions that are new or have grown since {@link #markReported}. */
  List<NavtexReception> unreported() {
    Instant now = clock.instant();
    strands.forEach(strand -> news.addAll(strand.news(now)));
    strands.removeIf(strand -> strand.isAbandoned(now));
    return List.copyOf(news);
  }

  void markReported() {
    news.clear();
  }
}
