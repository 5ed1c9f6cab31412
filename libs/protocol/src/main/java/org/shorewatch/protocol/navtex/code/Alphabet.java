package org.shorewatch.protocol.navtex.code;

import java.util.stream.Stream;

/**
 * The 35 signals of ITU-R M.476, numbered from 0: the letters A to Z, then the constants below.
 * Each is sent as seven bits, of which three are Y (1, the lower tone) and four are B.
 */
public final class Alphabet {
  public static final int BITS = 7;
  public static final int ONES = 3;
  public static final int SIZE = 35;

  public static final int CARRIAGE_RETURN = 26;
  public static final int LINE_FEED = 27;
  public static final int SPACE = 28;
  public static final int LETTERS = 29;
  public static final int FIGURES = 30;
  public static final int BLANK = 31;
  public static final int BETA = 32;

  /** Ends an emission, and fills the RX slots while phasing. */
  public static final int ALPHA = 33;

  /** RQ, which fills the DX slots while phasing. */
  public static final int PHASING = 34;

  /** Stands for a signal that prints nothing. */
  public static final char SILENT = '~';

  private static final String AS_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ\r\n ~~~~~~";

  // D is who-are-you and J the bell. F, G and H are unassigned, and by custom print as shown.
  private static final String AS_FIGURES = "-?:~3!&#8~().,9014'57=2/6+\r\n ~~~~~~";

  private static final int[] WORDS =
      Stream.of(
              """
              BBBYYYB YBYYBBB BYBBBYY BBYYBYB YBBYBYB BBYBBYY BYBYBBY BYYBYBB BYBBYYB BBBYBYY
              YBBBBYY BYBYYBB BYYBBBY BYYBBYB BYYYBBB BYBBYBY YBBBYBY BYBYBYB BBYBYYB YYBYBBB
              YBBBYYB YYBBBBY BBBYYBY YBYBBBY BBYBYBY BBYYYBB YYYBBBB YYBBYBB YYBBBYB YBYBBYB
              YBBYBBY YBYBYBB BBYYBBY BBBBYYY YBBYYBB"""
                  .split("\\s", -1))
          .mapToInt(units -> Integer.parseInt(units.replace('B', '0').replace('Y', '1'), 2))
          .toArray();

  private Alphabet() {}

  /** Whether the signal's bit at {@code place}, counted in the order of sending, is a 1. */
  public static boolean bit(int signal, int place) {
    return (WORDS[signal] >> (BITS - 1 - place) & 1) == 1;
  }

  /** Its seven bits, the first to be sent being the most significant. */
  static int word(int signal) {
    return WORDS[signal];
  }

  /** What the signal prints in either case, or {@link #SILENT}. */
  public static char printed(int signal, boolean figures) {
    return (figures ? AS_FIGURES : AS_LETTERS).charAt(signal);
  }

  /** The signal that prints {@code character} in the given case, or -1 if none does. */
  public static int signal(char character, boolean figures) {
    return character == SILENT ? -1 : (figures ? AS_FIGURES : AS_LETTERS).indexOf(character);
  }
}
