package org.shorewatch.protocol.dsc.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.protocol.dsc.Symbols;

class FramingTest {
  private static final Symbols ALERT =
      Symbols.of(112, 25, 58, 5, 99, 70, 107, 4, 52, 60, 13, 7, 12, 52, 109, 127);

  @ParameterizedTest
  @CsvSource({"1, 1000000110", "112, 0000111100", "125, 1011111001"})
  void wordsAreThoseOfTheItuTable(int symbol, String sent) {
    assertThat(Word.of(symbol))
        .isEqualTo(Integer.parseInt(new StringBuilder(sent).reverse().toString(), 2));
  }

  @Test
  void dxLeadsRxByFiveWordsAndTheCheckComesLast() {
    assertThat(Framing.words(ALERT, Symbols.NONE))
        .hasSize(52)
        .startsWith(
            125, 111, 125, 110, 125, 109, 125, 108, 125, 107, 125, 106, 112, 105, 112, 104, 25, 112,
            58, 112, 5, 25)
        .endsWith(127, 52, 52, 109, 127, 127, 127, 52);
  }

  @Test
  void anExpansionFollowsWithItsOwnCheck() {
    assertThat(Framing.words(ALERT, Symbols.of(106, 0, 3)))
        .endsWith(106, 126, 0, 126, 3, 106, 127, 0, 22, 3, 127, 127, 127, 22);
  }

  @Test
  void anAlertOnMfLasts720Bits() {
    assertThat(Framing.bits(ALERT, Symbols.NONE, 200))
        .hasSize(720)
        .startsWith(false, true, false, true);
  }

  @Test
  void aCallWithAnUnknownSymbolCannotBeSent() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Framing.bits(Symbols.of(112, Symbols.UNKNOWN, 127), Symbols.NONE, 20))
        .withMessageContaining("112 ? 127");
  }
}
