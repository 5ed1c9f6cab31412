package org.shorewatch.messaging.radio;

import java.time.Instant;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * What one receiver demodulated: a DSC burst, or a stretch of a NAVTEX transmission.
 *
 * @param heardAt the time of the first bit, by the site's clock
 * @param snrDb in 300 Hz at 100 Bd, and in 2700 Hz on VHF; NaN for hard bits, like {@code
 *     frequencyErrorHz}
 */
public record BitsRecord(
    String id,
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    double snrDb,
    double frequencyErrorHz,
    SoftBits bits) {

  /** As the DSC decoder takes it. */
  public Burst toBurst() {
    return new Burst(
        id,
        site,
        Frequency.ofKhz(frequencyKhz),
        origin,
        heardAt,
        bits.llrs(),
        snrDb,
        frequencyErrorHz);
  }
}
