package org.shorewatch.edge.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.shorewatch.edge.FakeRigctld;
import org.shorewatch.edge.PseudoTerminal;
import org.shorewatch.protocol.radio.Frequency;

class RadioTest {
  private static final Frequency MF = Frequency.ofKhz(2187.5);

  @AutoClose private final FakeRigctld rig = new FakeRigctld();

  RadioTest() throws IOException {}

  private void send(Keying keying, Radio.Output output) throws IOException {
    new Radio(Set.of(MF), output, 8000, keying, 0.25, Duration.ZERO).send(MF, new float[] {1});
  }

  private void play(float[] audio) {
    rig.commands.add("audio at " + audio[0]);
  }

  @Test
  void radioIsTunedBelowTheFrequencyAndKeyedAroundTheAudio() throws IOException {
    send(Keying.rigctld(rig.address()), this::play);

    assertThat(rig.commands).containsExactly("F 2185800", "T 1", "audio at 0.25", "T 0");
  }

  @Test
  void radioThatWillNotTuneIsNotKeyed() {
    rig.refused = "F 2185800";

    assertThatIOException()
        .isThrownBy(() -> send(Keying.rigctld(rig.address()), this::play))
        .withMessageEndingWith("answered 'F 2185800' with 'RPRT -9'");
    assertThat(rig.commands).containsExactly("F 2185800");
  }

  @Test
  void radioThatRefusesToKeyIsUnkeyedAllTheSame() {
    rig.refused = "T 1";

    assertThatIOException().isThrownBy(() -> send(Keying.rigctld(rig.address()), this::play));
    assertThat(rig.commands).containsExactly("F 2185800", "T 1", "T 0");
  }

  @Test
  void jammedOutputDoesNotLeaveTheRadioKeyed() {
    var jam = new Semaphore(0);

    assertThatIOException()
        .isThrownBy(
            () -> send(Keying.rigctld(rig.address()), audio -> jam.acquireUninterruptibly()))
        .withMessageContaining("jammed");

    jam.release();
    assertThat(rig.commands).endsWith("T 0");
  }

  @Test
  void portWithoutAnRtsLineFailsTheCallRatherThanPlayingItUnkeyed() throws IOException {
    try (var terminal = new PseudoTerminal()) {
      assertThatIOException()
          .isThrownBy(() -> send(Keying.rts(terminal.device()), this::play))
          .withMessageContaining("no RTS line");
    }
    assertThat(rig.commands).isEmpty();
  }
}
