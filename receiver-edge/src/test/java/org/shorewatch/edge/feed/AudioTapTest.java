package org.shorewatch.edge.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shorewatch.edge.Air.ALERT;
import static org.shorewatch.protocol.radio.Mode.DSC_HF;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.edge.Air;
import org.shorewatch.edge.Sent;
import org.shorewatch.edge.audio.AudioFiles;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.edge.recording.Replay;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

class AudioTapTest {
  private static final Instant START = Instant.parse("2026-03-01T12:00:00Z");
  private static final Frequency MF = Frequency.ofKhz(2187.5);

  private final Sent sent = new Sent();
  private final Receiver receiver = new Site("north", null, null, Origin.LIVE).receiver("mf", MF);

  private Tap.Stage connect(Duration selfTestInterval) {
    return new AudioTap(receiver, 0, OptionalDouble.of(1700))
        .connect(
            Air.RATE_HZ,
            new Watch(sent, Clock.systemUTC(), selfTestInterval),
            seconds -> START.plusMillis(Math.round(seconds * 1000)));
  }

  private static void play(Tap.Stage stage, float[] audio) throws IOException {
    for (int from = 0; from < audio.length; from += 160) {
      stage.accept(new float[][] {Arrays.copyOfRange(audio, from, from + 160)}, 160);
    }
  }

  @Test
  void selfTestAndARealCallAtTheSameMomentAreBothHeardEachUnderItsOwnMark() throws IOException {
    // The real call is 60 dB weaker than the test, which runs from 3 s to 8.4 s.
    play(
        connect(Duration.ofMinutes(5)),
        Air.scaled(Air.join(Air.audio(ALERT, DSC_HF), Air.noisy(Air.silence(12), 1)), 0.003));

    assertThat(Sent.calls(sent.all(BitsRecord.class)))
        .extracting(call -> call.origin() + " " + call.symbols().slice(0, 6))
        .containsExactlyInAnyOrder("LIVE " + ALERT.slice(0, 6), "SELF_TEST 112 99 99 99 99 90");
    assertThat(sent.all(AudioClip.class))
        .flatExtracting(AudioClip::burstIds)
        .containsExactly(sent.bursts().get(0).id());
  }

  @Test
  void selfTestsRecurWithTheSamplesAndAreNotCountedAsCalls() throws IOException {
    play(connect(Duration.ofSeconds(20)), Air.noisy(Air.silence(55), 1));

    assertThat(sent.all(BitsRecord.class))
        .filteredOn(burst -> burst.origin() == Origin.SELF_TEST)
        .extracting(burst -> Duration.between(START, burst.heardAt()).toSeconds())
        .containsExactly(3L, 23L, 43L);
    assertThat(receiver.selfTested()).isTrue();
    assertThat(receiver.lastCallAt()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"44100, 1700", "48000, 12000"})
  void fastAudioIsHeardAndDatedWhereverItsTonesLie(int rateHz, double centreHz) throws IOException {
    float[] audio =
        Air.join(
            new float[rateHz],
            FskModulator.modulate(Air.bits(ALERT, DSC_HF), DSC_HF, rateHz, centreHz),
            new float[rateHz]);

    try (Tap.Stage stage =
        new AudioTap(receiver, 0, OptionalDouble.of(centreHz))
            .connect(
                rateHz,
                new Watch(sent, Clock.systemUTC(), Duration.ZERO),
                seconds -> START.plusMillis(Math.round(seconds * 1000)))) {
      play(stage, Air.noisy(audio, 1));
    }

    assertThat(sent.symbols()).containsExactly(ALERT);
    assertThat(sent.bursts().get(0).heardAt())
        .isCloseTo(START.plusSeconds(3), within(10, ChronoUnit.MILLIS));
  }

  @Test
  void attemptOfFiveAlertsIsOneClipInWhichAllFiveCanBeHeard() throws IOException {
    float[] alert = FskModulator.modulate(Air.bits(ALERT, DSC_HF), DSC_HF, Air.RATE_HZ, 1700);
    float[] attempt =
        Air.scaled(Air.join(Collections.nCopies(5, alert).toArray(float[][]::new)), 0.2);

    play(connect(Duration.ZERO), Air.noisy(Air.join(Air.silence(50), attempt, Air.silence(10)), 1));

    List<AudioClip> clips = sent.all(AudioClip.class);
    assertThat(clips).hasSize(1);
    assertThat(clips.get(0).startsAt())
        .isCloseTo(START.plusSeconds(49), within(20, ChronoUnit.MILLIS));
    assertThat(clips.get(0).wav().length).isLessThanOrEqualTo(AudioClip.MOST_WAV_BYTES);
    Sent again = new Sent();
    new Replay("clip", MF, again, Clock.systemUTC())
        .play(
            AudioFiles.open(new ByteArrayInputStream(clips.get(0).wav())), OptionalDouble.empty());
    assertThat(Sent.calls(again.bursts()))
        .singleElement()
        .satisfies(call -> assertThat(call.receptions()).hasSize(5));
  }

  @Test
  void urgencyCallLeavesAClipEvenWhenTheSourceEndsRightAfterIt() throws IOException {
    try (Tap.Stage stage = connect(Duration.ZERO)) {
      play(
          stage,
          Air.audio(
              Symbols.of(116, 110, 21, 19, 99, 0, 50, 109, 126, 2, 18, 20, 126, 126, 126, 127),
              DSC_HF));
    }

    assertThat(sent.all(AudioClip.class)).hasSize(1);
  }
}
