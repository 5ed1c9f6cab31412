package org.shorewatch.protocol.navtex.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.navtex.code.Alphabet;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.merging.ErrorRate;

class TransmissionTest {
  private static final Instant START = Instant.parse("2026-03-01T04:40:00Z");
  private static final String TEXT =
      "WRECK IN 54-35.4N 016-08.8E\nMARKED BY 2 BUOYS. WIDE BERTH REQUESTED";
  private static final Copy WHOLE = new Copy("JA12", TEXT, true, false);

  /**
   * Counted in DX slots: phasing, the letters shift, ZCZC JA, the figures shift, 12, CR LF, a
   * shift.
   */
  private static final int TEXT_START = 72 + 14;

  private final float[] llrs = soft(new Emission().message("JA12", TEXT));

  @Test
  void firstBitsAreThoseOfTheRecommendation() {
    StringBuilder units = new StringBuilder();
    for (boolean bit : Arrays.copyOf(new Emission().phasing(0.1).text("A").bits(), 56)) {
      units.append(bit ? 'Y' : 'B');
    }

    // RQ, alpha; letters, alpha; A, alpha; and then alpha with the repetition of the letters shift.
    assertThat(units)
        .hasToString("YBBYYBBBBBBYYY" + "YBYBBYBBBBBYYY" + "BBBYYYBBBBBYYY" + "BBBBYYYYBYBBYB");
  }

  @Test
  void readsAMessageAndWhenItWasSent() {
    Transmission transmission = new Transmission();
    transmission.add(START, 12, llrs);

    assertThat(transmission.read())
        .singleElement()
        .satisfies(
            heard -> {
              assertThat(heard.copy()).isEqualTo(WHOLE);
              assertThat(heard.start()).isEqualTo(START.plusMillis(73 * 140));
              assertThat(heard.snrDb()).isEqualTo(12);
            });
    assertThat(transmission.finish()).isEmpty();
  }

  @Test
  void readsEitherPolarity() {
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = -llrs[i];
    }

    assertThat(read(llrs)).containsExactly(WHOLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Emission.TEST_LINE + Emission.TEST_LINE,
        "----------------------------------------",
        "QQQQQQ 3333333333333333 NNW ZZZZZZZZZZZZ"
      })
  void leavesUnusualCleanTextAsItIs(String text) {
    assertThat(read(soft(new Emission().message("JA12", text))))
        .extracting(Copy::text)
        .containsExactly(text.strip());
  }

  @Test
  void joinsInMidMessageAndFindsTheCase() {
    float[] late = Arrays.copyOfRange(llrs, 14 * (TEXT_START + 10) - 3, llrs.length);

    assertThat(read(late)).containsExactly(new Copy("****", TEXT.substring(9), true, false));
  }

  @Test
  void keepsAMessageThatBreaksOff() {
    List<Copy> copies = read(Arrays.copyOf(llrs, 14 * (TEXT_START + 8)));

    assertThat(copies).containsExactly(new Copy("JA12", "WRECK IN", false, false));
  }

  @ParameterizedTest
  @ValueSource(ints = {-6, -1, 1, 2, 6})
  void recoversFromABitSlip(int bits) {
    int at = 14 * (TEXT_START + 42) + 3;
    float[] slipped = Arrays.copyOf(llrs, llrs.length + bits);
    System.arraycopy(llrs, at, slipped, at + bits, llrs.length - at);

    List<Copy> copies = read(slipped);

    // The slip falls between the two copies of three characters, which may be lost but not misread.
    assertThat(copies).hasSize(1);
    assertThat(ErrorRate.of(TEXT, copies.get(0).text()).unmarked()).isZero();
    assertThat(copies.get(0).readableCharacters()).isGreaterThanOrEqualTo(TEXT.length() - 3);
  }

  @Test
  void twoWeakCopiesMakeACharacterThatNeitherCouldAlone() {
    int dx = 14 * TEXT_START;
    // Each copy of W, BBBYYBY, has one bit wrong, though not confidently.
    llrs[dx] = 1;
    llrs[dx + 35 + 3] = -1;

    assertThat(read(llrs)).containsExactly(WHOLE);
  }

  @Test
  void aGoodCopyOutweighsAMutilatedOne() {
    Arrays.fill(llrs, 14 * TEXT_START, 14 * TEXT_START + 7, 12);

    assertThat(read(llrs)).containsExactly(WHOLE);
  }

  @Test
  void validCopiesThatDifferAreALostCharacter() {
    System.arraycopy(llrs, 14 * (TEXT_START + 1), llrs, 14 * TEXT_START, 7);

    assertThat(read(llrs)).extracting(Copy::text).containsExactly("*" + TEXT.substring(1));
  }

  @Test
  void recoversFromALostFiguresShift() {
    erase(TEXT_START + 9);

    assertThat(read(llrs)).extracting(Copy::text).containsExactly(TEXT.replace("IN 54", "IN *54"));
  }

  @Test
  void recoversFromALostLettersShift() {
    erase(TEXT_START + 17);

    assertThat(read(llrs)).extracting(Copy::text).containsExactly(TEXT.replace("4N", "4*N"));
  }

  @Test
  void recoversFromALettersShiftThatLeftNoTrace() {
    Emission emission = new Emission().phasing(10).text("ZCZC JA12\nBUOY 26 ");
    "DANGEROUS FOR SHIPPING"
        .chars()
        .forEach(c -> emission.signal(Alphabet.signal((char) c, false)));

    assertThat(read(soft(emission.text("\nNNNN\n"))))
        .extracting(Copy::text)
        .containsExactly("BUOY 26 DANGEROUS FOR SHIPPING");
  }

  @Test
  void headerSurvivesTheLossOfZczcButNotOfItsOwnCharacters() {
    for (int slot = 73; slot < 78; slot++) {
      erase(slot);
    }
    assertThat(read(llrs)).containsExactly(WHOLE);

    erase(81);
    assertThat(read(llrs)).containsExactly(new Copy("JA*2", TEXT, true, false));
  }

  @Test
  void phasingInTheTextDoesNotEndTheMessage() {
    Emission emission =
        new Emission().phasing(10).text("ZCZC JA12\nFIRST ").phasing(1).text("SECOND\nNNNN\n");

    assertThat(read(soft(emission))).containsExactly(new Copy("JA12", "FIRST SECOND", true, false));
  }

  @Test
  void readingPieceByPieceGivesEachMessageOnce() {
    float[] two = soft(new Emission().message("JA12", TEXT).message("JB13", TEXT.repeat(4)));
    Transmission transmission = new Transmission();
    List<Copy> finished = new ArrayList<>();
    for (int from = 0; from < two.length; from += 37) {
      add(transmission, two, from, Math.min(two.length, from + 37));
      transmission.read().stream()
          .filter(heard -> !heard.open())
          .forEach(heard -> finished.add(heard.copy()));
    }

    assertThat(finished).containsExactly(WHOLE, new Copy("JB13", TEXT.repeat(4), true, false));
    assertThat(transmission.finish()).isEmpty();
  }

  @Test
  void aGapIsLostCharactersUntilItsBitsArrive() {
    Transmission transmission = new Transmission();
    add(transmission, llrs, 0, 1750);
    add(transmission, llrs, 1950, 2200);
    assertThat(transmission.read().get(0).copy().text())
        .contains("********")
        .contains("WIDE BERTH");

    add(transmission, llrs, 1750, 1950);
    add(transmission, llrs, 1750, 1950);
    add(transmission, llrs, 2200, llrs.length);
    assertThat(transmission.read()).extracting(Heard::copy).containsExactly(WHOLE);
  }

  @Test
  void cutsAnEndlessMessageAndKeepsTheRest() {
    List<Copy> copies = read(soft(new Emission().message("JA12", "GALE WARNING ".repeat(800))));

    assertThat(copies)
        .extracting(Copy::header, Copy::cut, Copy::complete)
        .containsExactly(tuple("JA12", true, false), tuple("****", false, true));
    assertThat(copies.get(0).text().length()).isBetween(Copy.LONGEST_TEXT - 2, Copy.LONGEST_TEXT);
  }

  @Test
  void faintRandomBitsAreNoMessage() {
    Random random = new Random(1);
    float[] noise = new float[30_000];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) random.nextGaussian();
    }

    assertThat(read(noise)).isEmpty();
  }

  @Test
  void hardBitsGiveTheMessageAndNothingFromTheNoiseAroundIt() {
    Random random = new Random(1);
    float[] hard = new float[llrs.length + 20_000];
    for (int i = 0; i < hard.length; i++) {
      boolean inMessage = i >= 10_000 && i < 10_000 + llrs.length;
      hard[i] = (inMessage ? llrs[i - 10_000] > 0 : random.nextBoolean()) ? 3 : -3;
    }

    assertThat(read(hard)).containsExactly(WHOLE);
  }

  private void erase(int slot) {
    Arrays.fill(llrs, 14 * slot, 14 * slot + 7, 0);
    Arrays.fill(llrs, 14 * slot + 35, 14 * slot + 42, 0);
  }

  private static void add(Transmission transmission, float[] bits, int from, int to) {
    transmission.add(START.plusMillis(10L * from), 10, Arrays.copyOfRange(bits, from, to));
  }

  private static List<Copy> read(float[] bits) {
    Transmission transmission = new Transmission();
    transmission.add(START, 10, bits);
    return transmission.finish().stream().map(Heard::copy).toList();
  }

  private static float[] soft(Emission emission) {
    boolean[] bits = emission.bits();
    float[] soft = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      soft[i] = bits[i] ? 8 : -8;
    }
    return soft;
  }
}
