package org.shorewatch.edge.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.edge.Air;
import org.shorewatch.messaging.radio.ReceiverStatus.Audio;
import org.shorewatch.messaging.radio.ReceiverStatus.Condition;

class AudioMeterTest {
  private AudioMeter meter = new AudioMeter(Air.RATE_HZ, -80);

  private Health after(float[] audio) {
    meter.accept(audio, audio.length);
    return meter.health(0);
  }

  /** At -40 dBFS. */
  private static float[] noise(double seconds) {
    return Air.noisy(Air.silence(seconds), Double.hashCode(seconds));
  }

  @Test
  void floorStaysWithTheNoiseWhileLevelAndClippingFollowALoudSecond() {
    float[] overload = Air.silence(1);
    for (int i = 0; i < overload.length; i++) {
      overload[i] = i % 2 == 0 ? 1 : -1;
    }

    Audio audio = after(Air.join(noise(4), overload)).audio();

    assertThat(audio.noiseFloorDbfs()).isCloseTo(-40, within(0.5));
    assertThat(audio.levelDbfs()).isCloseTo(-7, within(0.1));
    assertThat(audio.clippedFraction()).isEqualTo(0.2);
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 0.37f})
  void constantInputIsDeadAfterTenSecondsAndAliveAgainAtOnce(float value) {
    float[] constant = Air.silence(9);
    Arrays.fill(constant, value);

    assertThat(after(constant).condition()).isEqualTo(Condition.WORKING);
    assertThat(after(constant).condition()).isEqualTo(Condition.DEAD_AUDIO);
    assertThat(after(noise(0.2)).condition()).isEqualTo(Condition.WORKING);
  }

  @Test
  void faintHissOfAnUnpluggedInputIsDead() {
    assertThat(after(Air.scaled(noise(11), 0.00316)).fault())
        .isEqualTo("the level is -90 dBFS, and a live receiver gives at least -80");
  }

  @Test
  void closedSquelchIsNoFaultWhereOneIsDeclared() {
    meter = new AudioMeter(Air.RATE_HZ, Double.NEGATIVE_INFINITY);

    assertThat(after(Air.silence(30)).condition()).isEqualTo(Condition.WORKING);
    assertThat(after(noise(0.5)).condition()).isEqualTo(Condition.WORKING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.1279, 4.3})
  void loopedBufferOfAnyLengthIsFrozen(double seconds) {
    assertThat(after(noise(60)).condition()).isEqualTo(Condition.WORKING);

    for (double played = 0; played < 25; played += seconds) {
      meter.accept(noise(seconds), noise(seconds).length);
    }

    assertThat(meter.health(0).condition()).isEqualTo(Condition.FROZEN_AUDIO);
    assertThat(after(noise(6)).condition()).isEqualTo(Condition.WORKING);
  }
}
