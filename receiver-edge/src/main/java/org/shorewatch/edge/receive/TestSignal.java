package org.shorewatch.edge.receive;

import java.time.Instant;
import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.nmea.DscSentences;
import org.shorewatch.protocol.nmea.NrxSentences;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** What a self-test sends: a distress alert, or on NAVTEX a short message. */
public final class TestSignal {
  /** From 999999999, which no station has: undesignated distress, no position, no time. */
  private static final Symbols CALL =
      Symbols.of(112, 99, 99, 99, 99, 90, 107, 99, 99, 99, 99, 99, 88, 88, 126, 127);

  private static final int DOTS = 20;

  /** Subject Z is "no message on hand". */
  public static final String MESSAGE_ID = "ZZ99";

  /** IEC 61097-6 §5.2.7 asks for at least 36 characters. */
  public static final String MESSAGE = Emission.TEST_LINE.strip();

  private static final int PHASING_SECONDS = 2;

  private TestSignal() {}

  public static boolean[] bits(Mode mode) {
    return mode == Mode.NAVTEX
        ? new Emission()
            .phasing(PHASING_SECONDS)
            .text("ZCZC " + MESSAGE_ID + "\n" + MESSAGE + "\nNNNN\n")
            .bits()
        : Framing.bits(CALL, Symbols.NONE, DOTS);
  }

  public static List<String> sentences(Frequency frequency) {
    return frequency.mode() == Mode.NAVTEX
        ? NrxSentences.write(MESSAGE_ID, frequency, Instant.EPOCH, MESSAGE, 0)
        : DscSentences.write(CALL, Symbols.NONE);
  }
}
