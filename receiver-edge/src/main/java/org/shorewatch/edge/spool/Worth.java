package org.shorewatch.edge.spool;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.protocol.dsc.frame.Glance;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** What a record is worth, most first. A full spool gives up the last first. */
public enum Worth {
  /** Whatever may be a distress or urgency call, however faint, and reports on orders. */
  URGENT,
  CALL,
  CLIP,
  /** Faint bursts that show no sign of urgency, and self-tests. */
  NOISE;

  static Worth of(Object record) {
    if (isSelfTest(record)) {
      return NOISE;
    }
    if (record instanceof BitsRecord bits) {
      return ofBits(bits);
    }
    if (record instanceof ReportedCallRecord call) {
      return !call.intact() || isUrgent(call.symbols()) ? URGENT : CALL;
    }
    return record instanceof TransmitReport ? URGENT : record instanceof AudioClip ? CLIP : CALL;
  }

  private static boolean isSelfTest(Object record) {
    return (record instanceof BitsRecord bits && bits.origin() == Origin.SELF_TEST)
        || (record instanceof ReportedCallRecord call && call.origin() == Origin.SELF_TEST)
        || (record instanceof NavtexText text && text.origin() == Origin.SELF_TEST);
  }

  private static Worth ofBits(BitsRecord bits) {
    if (Frequency.ofKhz(bits.frequencyKhz()).mode() == Mode.NAVTEX) {
      return CALL;
    }
    float[] llrs = bits.bits().llrs();
    return Glance.mayBeUrgent(llrs) ? URGENT : Glance.isFaint(llrs) ? NOISE : CALL;
  }

  /** The symbols for distress and urgency; erring towards urgent costs nothing. */
  private static boolean isUrgent(List<@Nullable Integer> symbols) {
    return symbols.contains(112) || symbols.contains(110);
  }
}
