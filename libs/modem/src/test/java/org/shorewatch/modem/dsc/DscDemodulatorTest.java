package org.shorewatch.modem.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

class DscDemodulatorTest {
  @ParameterizedTest
  @CsvSource({"DSC_HF,8000", "DSC_VHF,8000", "DSC_VHF,48000"})
  void readsAnAlertAndItsExpansion(Mode mode, int rate) {
    Symbols alert = Symbols.of(112, 25, 58, 5, 99, 70, 107, 4, 52, 60, 13, 7, 12, 52, 109, 127);
    Symbols expansion = Symbols.of(100, 64, 90, 53, 80);
    float[] audio = FskModulator.modulate(Framing.bits(alert, expansion, 20), mode, rate, 1700);
    CallCombiner combiner = new CallCombiner();
    List<RecoveredCall> calls = new ArrayList<>();
    DscDemodulator demodulator =
        new DscDemodulator(
            mode,
            rate,
            OptionalDouble.empty(),
            b ->
                calls.addAll(
                    combiner.accept(
                        new Burst(
                            "b" + b.llrs().length,
                            "a",
                            Frequency.CHANNEL_70,
                            Origin.LIVE,
                            Instant.EPOCH,
                            b.llrs(),
                            b.snrDb(),
                            b.frequencyErrorHz()))));
    demodulator.accept(audio, 0, audio.length);
    demodulator.flush();
    assertThat(calls).extracting(RecoveredCall::symbols).containsOnly(alert);
    assertThat(calls).extracting(RecoveredCall::expansion).containsExactly(Symbols.NONE, expansion);
  }
}
