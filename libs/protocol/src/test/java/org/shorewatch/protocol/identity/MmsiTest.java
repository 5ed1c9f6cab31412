package org.shorewatch.protocol.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MmsiTest {
  @ParameterizedTest
  @CsvSource({
    "232999001, SHIP, United Kingdom",
    "022799901, SHIP_GROUP, France",
    "005039991, COAST_STATION, Australia",
    "009990000, ALL_COAST_STATIONS,",
    "111257101, SAR_AEROPLANE, Norway",
    "111250501, SAR_HELICOPTER, Ireland",
    "833499901, HANDHELD, Honduras",
    "982119991, DAUGHTER_CRAFT, Germany",
    "992446001, AID_TO_NAVIGATION, Netherlands",
    "972320001, MAN_OVERBOARD_DEVICE,",
    "974010001, EPIRB_AIS,",
    "299999001, SHIP,",
    "123456789, UNASSIGNED,"
  })
  void knowsItsKindAndFlag(String digits, MmsiKind kind, String flag) {
    assertThat(new Mmsi(digits).kind()).isEqualTo(kind);
    assertThat(new Mmsi(digits).flagState()).isEqualTo(flag);
  }
}
