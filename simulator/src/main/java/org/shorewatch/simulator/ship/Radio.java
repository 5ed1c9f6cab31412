package org.shorewatch.simulator.ship;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.shorewatch.modem.dsc.DscDemodulator;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.air.Emission;

/** A simulated station's modem. */
final class Radio {
  private static final double MARGIN_SECONDS = 0.2;

  /** Within the ±10 Hz that M.493 allows. */
  private static final double MOST_OFF_TUNE_HZ = 8;

  private final Air air;
  private final Navigator navigator;
  private final RandomGenerator random;
  private final double centreHz;
  private final List<Emission> sent = new ArrayList<>();

  Radio(Air air, Navigator navigator, RandomGenerator random) {
    this.air = air;
    this.navigator = navigator;
    this.random = random;
    centreHz = Mode.NOMINAL_CENTRE_HZ + random.nextDouble(-MOST_OFF_TUNE_HZ, MOST_OFF_TUNE_HZ);
  }

  boolean findsBusy(Frequency frequency) {
    return air.isBusy(navigator.antenna(air.now()), frequency);
  }

  /** Starts at once, or when the transmitter of that band has finished what it has. */
  Emission send(Call call, Expansion expansion, Frequency frequency) {
    Mode mode = frequency.mode();
    sent.removeIf(old -> old.endSeconds() + 60 < air.now());
    double start =
        sent.stream()
            .filter(earlier -> earlier.frequency().mode() == mode)
            .mapToDouble(Emission::endSeconds)
            .reduce(air.now() + Air.LEAD_SECONDS, Math::max);
    boolean[] bits =
        Framing.bits(CallEncoder.encode(call), expansion.symbols(), CallEncoder.dots(call, mode));
    var emission =
        new Emission(
            navigator.antenna(start),
            frequency,
            start,
            FskModulator.modulate(bits, mode, Air.RATE_HZ, centreHz));
    sent.add(emission);
    air.send(emission);
    return emission;
  }

  double snrDb(Emission emission) {
    return emission.from().snrDb(navigator.antenna(air.now()), emission.frequency());
  }

  /** A radio is deaf on a band while it sends on it. */
  boolean wasSendingDuring(Emission other) {
    return sent.stream()
        .anyMatch(
            own ->
                own.frequency().mode() == other.frequency().mode()
                    && own.startSeconds() < other.endSeconds()
                    && other.startSeconds() < own.endSeconds());
  }

  /** The calls that verify in what reached this antenna, noise and other senders included. */
  List<Call> demodulate(Emission emission) {
    Frequency frequency = emission.frequency();
    float[] audio = new float[emission.audio().length + (int) (2 * MARGIN_SECONDS * Air.RATE_HZ)];
    long first = Math.round((emission.startSeconds() - MARGIN_SECONDS) * Air.RATE_HZ);
    air.receive(audio, first, navigator.antenna(air.now()), frequency, random);
    List<SoftBurst> bursts = new ArrayList<>();
    var demodulator =
        new DscDemodulator(
            frequency.mode(), Air.RATE_HZ, OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ), bursts::add);
    demodulator.accept(audio, 0, audio.length);
    demodulator.flush();
    return bursts.stream()
        .map(
            heard ->
                new Burst(
                    "",
                    "",
                    frequency,
                    Origin.SIMULATED,
                    navigator.start(),
                    heard.llrs(),
                    heard.snrDb(),
                    0))
        .flatMap(burst -> new CallCombiner().accept(burst).stream())
        .filter(RecoveredCall::ok)
        .map(call -> CallParser.parse(call.symbols()).call())
        .distinct()
        .toList();
  }
}
