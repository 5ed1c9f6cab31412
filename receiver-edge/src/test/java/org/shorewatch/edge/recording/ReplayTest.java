package org.shorewatch.edge.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.edge.Air.ALERT;
import static org.shorewatch.edge.Air.ROUTINE;
import static org.shorewatch.protocol.radio.Mode.DSC_VHF;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.edge.Air;
import org.shorewatch.edge.Sent;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

class ReplayTest {
  private final Sent sent = new Sent();

  private void replay(float[]... sides) throws IOException {
    new Replay("north", Frequency.CHANNEL_70, sent, Clock.systemUTC())
        .play(Air.stream(sides), OptionalDouble.empty());
  }

  @ParameterizedTest(name = "left x {0}, right x {1}")
  @CsvSource({"1, 0", "0, 1", "1, 1", "1, -1", "0.1, 1"})
  void callOnEitherSideOrBothIsOneBurst(double left, double right) throws IOException {
    float[] audio = Air.audio(ALERT, DSC_VHF);

    replay(Air.scaled(audio, left), Air.scaled(audio, right));

    assertThat(sent.bursts()).hasSize(1);
    assertThat(sent.symbols()).containsExactly(ALERT);
  }

  @Test
  void simultaneousCallsOnTheTwoSidesThatDifferInOneDigitAreBothKept() throws IOException {
    replay(Air.audio(Air.alert(1), DSC_VHF), Air.audio(Air.alert(2), DSC_VHF));

    assertThat(sent.symbols()).containsExactlyInAnyOrder(Air.alert(1), Air.alert(2));
  }

  @Test
  void timesKeepTheirOrderAcrossReplaysAndLieBetweenTheirStartAndNow() throws IOException {
    Instant start = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    replay(
        Air.join(
            Air.audio(Air.alert(1), DSC_VHF),
            Air.noisy(Air.silence(20), 1),
            Air.audio(Air.alert(2), DSC_VHF)));
    replay(Air.join(Air.audio(Air.alert(3), DSC_VHF), Air.noisy(Air.silence(30), 2)));

    assertThat(sent.symbols()).containsExactly(Air.alert(1), Air.alert(2), Air.alert(3));
    assertThat(sent.bursts())
        .allMatch(burst -> burst.origin() == Origin.REPLAYED)
        .extracting(BitsRecord::heardAt)
        .isSorted()
        .doesNotHaveDuplicates()
        .allSatisfy(heardAt -> assertThat(heardAt).isBetween(start, Instant.now()));
  }

  @Test
  void callAndItsExpansionAreOneReception() throws IOException {
    Symbols expansion = Symbols.of(100, 64, 90, 53, 80);
    float[] call =
        FskModulator.modulate(Framing.bits(ALERT, expansion, 20), DSC_VHF, Air.RATE_HZ, 1700);

    replay(Air.noisy(Air.join(Air.silence(0.5), call, Air.silence(0.5)), 1));

    assertThat(Sent.calls(sent.bursts()))
        .singleElement()
        .satisfies(
            heard -> assertThat(heard.expansion()).isEqualTo(expansion),
            heard -> assertThat(heard.receptions()).hasSize(1));
  }

  @Test
  void onlyTheDistressCallLeavesAClip() throws IOException {
    replay(Air.join(Air.audio(ROUTINE, DSC_VHF), Air.audio(ALERT, DSC_VHF)));

    assertThat(sent.all(AudioClip.class))
        .singleElement()
        .satisfies(clip -> assertThat(clip.burstIds()).containsExactly(sent.bursts().get(1).id()));
  }
}
