package org.shorewatch.messaging.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.Reception;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.dsc.recovery.Recovery;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

class CasualtyTest {
  private static final String SHIP = "23 29 99 0 10";
  private static final String NOBODY = "126 126 126 126 126";
  private static final String SINKING = " 105 15 1 20 4 7 9 15 100 127";
  private static final String NOTHING = " 107 99 99 99 99 99 88 88 100 127";
  private static final String RELAY = "116 112 0 23 29 99 10 112 ";
  private static final String OTHERS_RELAY = "116 112 0 22 79 99 10 112 ";

  @Test
  void anIdentityDecidesWhateverElseChanges() {
    assertThat(same("112 " + SHIP + SINKING, RELAY + SHIP + NOTHING)).isTrue();
    assertThat(same("112 " + SHIP + SINKING, "112 23 29 99 0 20" + SINKING)).isFalse();
  }

  @Test
  void anUnidentifiedRelayJoinsWhenTheInformationAgrees() {
    assertThat(same(RELAY + NOBODY + SINKING, OTHERS_RELAY + NOBODY + SINKING)).isTrue();
    assertThat(same(RELAY + NOBODY + SINKING, "112 " + SHIP + SINKING)).isTrue();
    assertThat(same(RELAY + NOBODY + SINKING, RELAY + NOBODY + SINKING.replace("105", "100")))
        .isFalse();
    assertThat(same(RELAY + NOBODY + SINKING, RELAY + NOBODY + SINKING.replace(" 7 ", " 8 ")))
        .isFalse();
  }

  @Test
  void reportsThatSayNothingJoinOnlyTheirOwnRepeatsAndAnswers() {
    String relay = RELAY + NOBODY + NOTHING;
    assertThat(same(relay, relay)).isTrue();
    assertThat(same(relay, "116 112 0 22 79 99 10 110 " + NOBODY + NOTHING)).isTrue();
    assertThat(same(relay, OTHERS_RELAY + NOBODY + NOTHING)).isFalse();
    assertThat(same(relay, "112 " + SHIP + NOTHING)).isFalse();
  }

  @Test
  void aDamagedIdentityJoinsOnlyOnEvidence() {
    String alert = "112 " + SHIP + SINKING;
    assertThat(same(alert, "112 23 29 ? 0 10 105 15 1 30 4 9 9 19 100 127")).isTrue();
    assertThat(same(alert, "112 ? ? ? ? ?" + SINKING)).isTrue();
    assertThat(same(alert, "112 23 29 ? 0 20" + SINKING)).isFalse();
    assertThat(same(alert, "112 23 29 ? 0 10 105 15 51 30 4 9 9 19 100 127")).isFalse();
    assertThat(same(alert, "112 23 29 ? ? ? 105 ? ? ? ? ? ? ? 100 127")).isFalse();
  }

  @Test
  void aFragmentJoinsTheCallThatWasOnTheAirAtThatMoment() {
    Casualty whole = casualty("a", "112 " + SHIP + NOTHING, 0, Origin.LIVE);
    String fragment = "112 ? ? ? ? 10 ? ? ? ? ? ? 88 88 ? 127";
    assertThat(whole.sameAs(casualty("b", fragment, 2, Origin.LIVE))).isTrue();
    assertThat(whole.sameAs(casualty("b", fragment, 4, Origin.LIVE))).isFalse();
    assertThat(whole.sameAs(casualty("b", fragment.replace(" 10 ", " 20 "), 0, Origin.LIVE)))
        .isFalse();
  }

  @Test
  void likenessLapsesAfterAnHourAndOriginsNeverMix() {
    String relay = RELAY + NOBODY + SINKING;
    Casualty first = casualty("a", relay, 0, Origin.LIVE);
    assertThat(first.sameAs(casualty("b", relay, 3500, Origin.LIVE))).isTrue();
    assertThat(first.sameAs(casualty("b", relay, 3700, Origin.LIVE))).isFalse();
    assertThat(first.sameAs(casualty("b", relay, 0, Origin.REPLAYED))).isFalse();
  }

  @Test
  void aRecordMarksWhatIsUnknownAndSurvivesJson() {
    CallRecord record =
        casualty("a", "112 23 ? 99 0 10 105 15 1 ? 4 7 9 15 100 127", 0, Origin.LIVE).record();
    assertThat(record.type()).isEqualTo("distress-alert");
    assertThat(record.casualty()).isNull();
    assertThat(record.casualtyText()).isEqualTo("23??99001");
    assertThat(record.position()).isNull();
    assertThat(record.positionText()).isEqualTo("50°1?'N ?04°07'W");
    assertThat(Json.read(Json.write(record), CallRecord.class)).isEqualTo(record);
  }

  private static boolean same(String a, String b) {
    Casualty first = casualty("a", a, 0, Origin.LIVE);
    Casualty second = casualty("b", b, 200, Origin.LIVE);
    assertThat(first.sameAs(second)).isEqualTo(second.sameAs(first));
    return first.sameAs(second);
  }

  private static Casualty casualty(String id, String text, int second, Origin origin) {
    Symbols symbols =
        Symbols.of(
            Arrays.stream(text.split(" "))
                .mapToInt(s -> s.equals("?") ? Symbols.UNKNOWN : Integer.parseInt(s))
                .toArray());
    Reception heard =
        new Reception(id, "a", Instant.ofEpochSecond(second), Double.NaN, 0, List.of());
    RecoveredCall call =
        new RecoveredCall(
            id,
            1,
            symbols,
            Symbols.NONE,
            symbols.isComplete(),
            1,
            Recovery.CLEAN,
            Frequency.CHANNEL_70,
            origin,
            List.of(heard));
    return Casualty.of(CallRecords.from(call)).orElseThrow();
  }
}
