package org.shorewatch.protocol.navtex.merging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shorewatch.protocol.navtex.reading.Copy;

class BestCopyTest {
  private static final String TEXT =
      "201015 UTC APR\nSHIPS EXERCISES IN AREA TEMPORARILY DANGEROUS TO SHIPPING\n"
          + "55-54.0N 019-03.0E 55-30.0N 020-15.0E 55-04.0N 020-15.0E\nCANCEL THIS MESSAGE 292200 UTC APR";
  private static final Copy WHOLE = copy("JA53", TEXT);

  @Test
  void eachCopyFillsTheOthersLosses() {
    Copy first = copy("JA53", TEXT.replace("EXERCISES", "EX****SES").replace("55-30", "*55-3*"));
    Copy second =
        copy("J*53", TEXT.replace("DANGEROUS", "*********").replace("APR\nSH", "APR*\nSH"));

    assertThat(Likeness.sameMessage(first, second, false)).isTrue();
    assertThat(BestCopy.of(List.of(first, second))).isEqualTo(WHOLE);
  }

  @Test
  void fiveBadCopiesMakeAGoodOne() {
    Random random = new Random(5);
    List<Copy> copies =
        Stream.generate(
                () -> {
                  StringBuilder text = new StringBuilder();
                  TEXT.chars().forEach(c -> text.append(random.nextInt(5) == 0 ? '*' : (char) c));
                  return copy("JA53", text.toString());
                })
            .limit(5)
            .toList();

    assertThat(copies).allMatch(copy -> Likeness.sameMessage(copies.get(0), copy, false));
    assertThat(BestCopy.of(copies)).isEqualTo(WHOLE);
  }

  @Test
  void aTieIsALostCharacterAndAMajorityIsNot() {
    Copy misread = copy("JA53", TEXT.replace("55-54", "55-34"));

    assertThat(BestCopy.of(List.of(WHOLE, misread)).text())
        .isEqualTo(TEXT.replace("55-54", "55-*4"));
    assertThat(BestCopy.of(List.of(misread, WHOLE, WHOLE))).isEqualTo(WHOLE);
  }

  @Test
  void charactersThatAReceiverDroppedOrAddedDoNotShiftTheRest() {
    Copy dropped = copy("JA53", TEXT.replace("TEMPORARILY", "TEMPORAILY"));
    Copy added = copy("JA53", TEXT.replace("SHIPPING", "SHIPPQING"));

    assertThat(BestCopy.of(List.of(dropped, added, WHOLE))).isEqualTo(WHOLE);
  }

  @Test
  void lettersWinOverTheSameSignalsStuckInFigures() {
    Copy stuck = copy("JA53", TEXT.replace("SHIPPING", "'#8008,&"));

    assertThat(Likeness.sameMessage(stuck, WHOLE, false)).isTrue();
    assertThat(BestCopy.of(List.of(stuck, WHOLE))).isEqualTo(WHOLE);
  }

  @Test
  void oneSitesBeginningJoinsAnothersEnd() {
    Copy head = new Copy("JA53", TEXT.substring(0, 110), false, false);
    Copy tail = copy("****", TEXT.substring(50));

    assertThat(Likeness.sameMessage(head, tail, true)).isTrue();
    assertThat(BestCopy.of(List.of(head, tail))).isEqualTo(WHOLE);
  }

  @Test
  void sameIdWithAnotherTextIsAnotherMessage() {
    Copy otherRegion =
        copy(
            "JA53", "GULF OF MAINE\nLOBSTER GEAR ADRIFT NEAR 43-10N 069-20W. MARINERS USE CAUTION");
    Copy sameTemplate =
        copy("JA53", TEXT.replace("201015", "221020").replace("55-54.0", "55-32.5"));

    assertThat(Likeness.sameMessage(WHOLE, otherRegion, true)).isFalse();
    assertThat(Likeness.sameMessage(WHOLE, sameTemplate, true)).isFalse();
    assertThat(Likeness.sameMessage(WHOLE, copy("JA53", TEXT.replace("55-54", "55-34")), false))
        .isFalse();
    assertThat(Likeness.sameMessage(WHOLE, copy("JA54", TEXT), true)).isFalse();
  }

  @Test
  void aWordChangedInAnUrgentMessageMakesAnother() {
    Copy urgent = copy("JD00", TEXT);

    assertThat(Likeness.sameMessage(urgent, urgent, false)).isTrue();
    assertThat(Likeness.sameMessage(urgent, copy("JD00", TEXT.replace("SHIPS", "SHIP")), false))
        .isFalse();
  }

  @Test
  void aCommonPhraseDoesNotTieAHeaderlessTextToAMessage() {
    assertThat(Likeness.sameMessage(WHOLE, copy("****", "DANGEROUS TO SHIPPING"), false)).isFalse();
  }

  private static Copy copy(String header, String text) {
    return new Copy(header, text, true, false);
  }
}
