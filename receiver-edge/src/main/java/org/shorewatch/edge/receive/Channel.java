package org.shorewatch.edge.receive;

import java.time.Instant;
import java.util.Objects;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.nmea.Report;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** One frequency as one receiver of one site hears it. */
public record Channel(String site, String receiver, Frequency frequency, Origin origin) {
  /** JSON has no infinity, which a signal without noise would need. */
  private static final double LARGEST_SNR_DB = 99;

  private static final Frequency INTERNATIONAL_NAVTEX = Frequency.ofKhz(518);

  public Mode mode() {
    return frequency.mode();
  }

  public Channel withOrigin(Origin other) {
    return new Channel(site, receiver, frequency, other);
  }

  public Topic<BitsRecord> topic() {
    return mode() == Mode.NAVTEX ? Topics.NAVTEX_BITS : Topics.DSC_BURSTS;
  }

  public BitsRecord record(SoftBurst burst, Instant heardAt) {
    SoftBits bits = SoftBits.of(burst.llrs());
    return new BitsRecord(
        id(heardAt, bits.base64()),
        site,
        receiver,
        frequency.khz(),
        origin,
        heardAt,
        tenths(Math.max(-LARGEST_SNR_DB, Math.min(LARGEST_SNR_DB, burst.snrDb()))),
        tenths(burst.frequencyErrorHz()),
        bits);
  }

  /** The radio's own word on the frequency comes before the site file's. */
  public ReportedCallRecord record(Report.Call call) {
    return new ReportedCallRecord(
        id(call.at(), call.symbols() + "/" + call.expansion()),
        site,
        receiver,
        Objects.requireNonNullElse(call.frequency(), frequency).khz(),
        origin,
        call.at(),
        call.symbols().toList(),
        call.expansion().toList(),
        call.intact());
  }

  public NavtexText record(Report.Text message) {
    Frequency assumed = mode() == Mode.NAVTEX ? frequency : INTERNATIONAL_NAVTEX;
    return new NavtexText(
        id(message.at(), message.text()),
        site,
        receiver,
        Objects.requireNonNullElse(message.frequency(), assumed).khz(),
        origin,
        message.at(),
        message.id(),
        message.text(),
        message.complete());
  }

  /** The id of something heard here, the same however often it is delivered. */
  public String id(Instant heardAt, Object content) {
    return ContentId.of(site, receiver, frequency.hz(), origin, heardAt, content);
  }

  private static double tenths(double value) {
    return Math.rint(value * 10) / 10;
  }
}
