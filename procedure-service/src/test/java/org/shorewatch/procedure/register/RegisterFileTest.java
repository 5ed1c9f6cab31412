package org.shorewatch.procedure.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.messaging.call.CallRecord.Detail;

class RegisterFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2329991|002329991",
        "23299901|023299901",
        "2.329.991|002329991",
        "232 999 001|232999001",
        "232,999,001.00|232999001",
        "232999001.0|232999001",
        "2,32999001E+08|232999001"
      })
  void readsAnMmsiAsSpreadsheetsSpellIt(String cell, String mmsi) {
    assertThat(read("MMSI;Name\n" + cell + ";A").stations())
        .extracting(Station::mmsi)
        .containsExactly(mmsi);
  }

  @ParameterizedTest
  @CsvSource({
    "2.33E+08,rounded",
    "2.32999E+08,rounded",
    "1234567,nine digits",
    "2329990011,nine digits",
    "n/a,nine digits"
  })
  void refusesAnMmsiThatItWouldHaveToGuess(String cell, String cause) {
    assertThatThrownBy(() -> read("MMSI;Name\n" + cell + ";A"))
        .hasMessageContaining("Line 2")
        .hasMessageContaining(cause);
  }

  @Test
  void keepsContactsAndFurtherColumnsAndSaysWhatItAssumed() {
    RegisterFile file =
        read("Station name,Tel.,mmsi,Hours\nCape Radio,+44 1632 960000,2329991,H24\n");
    Station station = file.stations().get(0);
    assertThat(station.phone()).isEqualTo("+44 1632 960000");
    assertThat(station.others()).containsExactly(new Detail("Hours", "H24"));
    assertThat(file.notes())
        .containsExactly("Line 2: 2329991 was read as 002329991 (coast station).");
  }

  @Test
  void aRepeatedMmsiIsBadOnlyIfItsDetailsDiffer() {
    assertThat(read("MMSI,Name\n232999001,A\n232999001,A").stations()).hasSize(1);
    assertThatThrownBy(() -> read("MMSI,Name\n232999001,A\n232999001,B"))
        .hasMessageContaining("on line 2 too");
  }

  @Test
  void aCodePageIsEitherNamedOrNoted() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] file = "MMSI,Name\n273999001,Чайка\n".getBytes(cyrillic);
    assertThat(new RegisterFile(Register.VESSELS, file, cyrillic).stations().get(0).name())
        .isEqualTo("Чайка");
    assertThat(new RegisterFile(Register.VESSELS, file, null).notes().get(0)).contains("charset");
  }

  private static RegisterFile read(String text) {
    return new RegisterFile(Register.VESSELS, text.getBytes(UTF_8), null);
  }
}
