package org.shorewatch.launcher.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** The calls of the test bench, framed apart from the code under test (ITU-R M.493). */
final class TestCalls {
  static final int WORD_BITS = 10;

  /** One of each kind in IEC 61097-3 annex A, after the name that the decoder must give it. */
  static final List<String> KINDS =
      List.of(
          "distress-alert 112 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127",
          "distress-alert 112 23 59 99 12 30 107 99 99 99 99 99 88 88 109 127",
          "distress-alert 112 23 59 99 12 30 112 15 2 70 3 31 8 29 126 127",
          "distress-ack 116 112 0 23 29 99 0 110 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127",
          "distress-cancel 116 112 23 59 99 12 30 110 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127",
          "distress-relay 116 112 0 23 29 99 0 112 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127",
          "distress-relay 120 0 23 29 99 0 112 21 19 99 0 50 112 23 59 99 12 30 105 15 2 70 3 31 8 29 109 117",
          "distress-relay 114 2 32 99 90 10 112 97 29 90 0 10 112 97 29 90 0 10 110 15 2 70 3 31 8 29 126 127",
          "distress-relay 102 15 50 10 5 8 112 0 23 29 99 0 112 23 59 99 12 30 105 15 2 70 3 31 8 29 109 127",
          "distress-relay-ack 120 21 19 99 0 50 112 0 23 29 99 0 112 23 59 99 12 30 105 15 2 70 3 31 8 29 109 122",
          "all-ships 116 110 21 19 99 0 50 100 126 90 0 16 126 126 126 127",
          "all-ships 116 108 0 23 29 99 0 100 126 90 0 67 126 126 126 127",
          "area 102 15 50 10 5 8 108 0 23 29 99 0 109 126 2 18 20 2 18 20 127",
          "group 114 2 32 99 90 10 100 21 19 99 0 50 100 126 90 0 72 126 126 126 127",
          "individual 120 0 23 29 99 0 110 21 19 99 0 50 109 126 2 18 20 2 18 20 117",
          "individual 120 0 23 29 99 0 100 21 19 99 0 50 100 126 90 0 26 126 126 126 117",
          "individual-ack 120 21 19 99 0 50 100 0 23 29 99 0 100 126 90 0 26 126 126 126 122",
          "individual-refusal 120 21 19 99 0 50 100 0 23 29 99 0 104 102 90 0 26 126 126 126 122",
          "poll 120 21 19 99 0 50 100 0 23 29 99 0 103 126 126 126 126 126 126 126 117",
          "position-request 120 21 19 99 0 50 108 0 23 29 99 0 121 126 126 126 126 126 126 126 117",
          "position-reply 120 0 23 29 99 0 108 21 19 99 0 50 121 126 15 2 70 3 31 126 8 29 122",
          "test 120 0 23 29 99 0 108 21 19 99 0 50 118 126 126 126 126 126 126 126 117",
          "test-ack 120 21 19 99 0 50 108 0 23 29 99 0 118 126 126 126 126 126 126 126 122",
          "automatic-service 123 0 23 29 99 0 100 21 19 99 0 50 101 126 90 0 26 106 1 23 45 67 89 117");

  private TestCalls() {}

  static String type(String kind) {
    return kind.substring(0, kind.indexOf(' '));
  }

  static Symbols symbols(String kind) {
    return Symbols.of(Arrays.stream(kind.split(" ")).skip(1).mapToInt(Integer::parseInt).toArray());
  }

  /** Each from another ship and place, so that none can help to correct another. */
  static List<Symbols> alerts(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Symbols.of(
                    112,
                    23,
                    50 + random.nextInt(10),
                    random.nextInt(100),
                    random.nextInt(100),
                    10 * random.nextInt(10),
                    100 + random.nextInt(11),
                    15,
                    random.nextInt(5),
                    10 * random.nextInt(10),
                    random.nextInt(100),
                    random.nextInt(60),
                    random.nextInt(24),
                    random.nextInt(60),
                    100,
                    127))
        .toList();
  }

  /** The symbol of each word: DX and RX by turns, from the first phasing word. */
  static int[] words(Symbols call) {
    int end = call.get(call.size() - 1);
    List<Integer> body = new ArrayList<>(List.of(call.get(0)));
    Arrays.stream(call.toArray()).forEach(body::add);
    body.add(Arrays.stream(call.toArray()).reduce(0, (a, b) -> a ^ b));
    int[] words = new int[2 * (body.size() + 8)];
    for (int slot = 0; 2 * slot < words.length; slot++) {
      words[2 * slot] = slot < 6 ? 125 : slot - 6 < body.size() ? body.get(slot - 6) : end;
      words[2 * slot + 1] = slot < 8 ? 111 - slot : body.get(slot - 8);
    }
    return words;
  }

  static boolean[] bits(int[] words, int dots) {
    boolean[] bits = new boolean[dots + WORD_BITS * words.length];
    for (int i = 0; i < bits.length; i++) {
      int place = (i - dots) % WORD_BITS;
      int symbol = i < dots ? 0 : words[(i - dots) / WORD_BITS];
      int zeros = 7 - Integer.bitCount(symbol);
      bits[i] = (i < dots ? i : place < 7 ? symbol >> place : zeros >> (9 - place)) % 2 == 1;
    }
    return bits;
  }
}
