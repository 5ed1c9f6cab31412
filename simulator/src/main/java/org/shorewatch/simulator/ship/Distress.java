package org.shorewatch.simulator.ship;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.simulator.scenario.Action;
import org.shorewatch.simulator.scenario.Span;
import org.shorewatch.simulator.scenario.StationPlan.Equipment;
import org.shorewatch.simulator.ship.Navigator.Report;

/** One distress of one station, repeated as its class of equipment must until it is ended. */
final class Distress {
  private static final int ALERTS_AN_ATTEMPT = 5;
  private static final double FIRST_FIX_SECONDS = 45;
  private static final double CLOSED_LOOP_SECONDS = 12 * 60;
  private static final double DEVICE_SLOWS_SECONDS = 30 * 60;

  private final Station station;
  private final Sea sea;
  private final List<Frequency> frequencies;
  private final boolean device;
  private final Nature nature;
  private final @Nullable Address closedLoop;
  private final double began;
  private Report report = Report.NONE;
  private boolean repeating = true;
  private boolean relayed;

  Distress(Station station, Sea sea, Action action) {
    this.station = station;
    this.sea = sea;
    frequencies = action.frequencies();
    device = station.plan().kind() == Equipment.CLASS_M;
    nature = device ? Nature.MAN_OVERBOARD : action.natureOr(Nature.UNDESIGNATED);
    closedLoop = device && action.to() != null ? sea.address(action.to()) : null;
    began = sea.now();
  }

  void attempt() {
    if (!repeating) {
      return;
    }
    double elapsed = sea.now() - began;
    if (device) {
      // It does not wait for its first fix before it calls.
      boolean fixed = elapsed >= FIRST_FIX_SECONDS / 2;
      report = fixed ? station.report() : Report.NONE;
      sendAsDevice(elapsed);
      double wait = elapsed < DEVICE_SLOWS_SECONDS ? minutes(4.9, 5.1) : minutes(9.9, 10.1);
      sea.after(fixed ? wait : FIRST_FIX_SECONDS, this::attempt);
    } else {
      report = station.report();
      frequencies.forEach(this::sendAsShip);
      // IEC 61097-3 §3.3.3.2, EN 301 025 §5.3.5: from the beginning of this attempt.
      sea.after(minutes(3.5, 4.5), this::attempt);
    }
  }

  /** Returns whether it was still repeating. */
  boolean stop() {
    boolean was = repeating;
    repeating = false;
    return was;
  }

  void cancel() {
    // An acknowledgement has switched a device's transmitter off for good.
    if (stop() || !device) {
      frequencies.forEach(
          f ->
              station.send(
                  new DistressCall.Cancellation(station.identity(), info(f)),
                  report.expansion(),
                  f));
    }
  }

  boolean isEndedBy(DistressCall call) {
    return station.identity().equals(call.casualty())
        && (call instanceof DistressCall.Acknowledgement
            || (relayed && call instanceof DistressCall.RelayAcknowledgement));
  }

  /** What it last sent. */
  DistressInfo info(Frequency frequency) {
    return new DistressInfo(
        nature,
        report.coordinates(),
        report.time(),
        device ? Telecommand.NONE : Station.telephony(frequency));
  }

  /** Five alerts on a frequency that is alone in its band, and otherwise one on each. */
  private void sendAsShip(Frequency frequency) {
    boolean multi =
        frequency.mode() == Mode.DSC_HF
            && frequencies.stream().filter(f -> f.mode() == Mode.DSC_HF).count() > 1;
    var alert = new DistressCall.Alert(station.identity(), info(frequency));
    for (int left = multi ? 1 : ALERTS_AN_ATTEMPT; left > 0; left--) {
      station.send(alert, left == 1 ? report.expansion() : Expansion.NONE, frequency);
    }
  }

  private void sendAsDevice(double elapsed) {
    DistressInfo info = info(Frequency.CHANNEL_70);
    DistressCall call =
        closedLoop != null && elapsed < CLOSED_LOOP_SECONDS
            ? new DistressCall.Relay(closedLoop, station.identity(), station.identity(), info)
            : new DistressCall.Alert(station.identity(), info);
    relayed = call instanceof DistressCall.Relay;
    station.send(call, report.expansion(), Frequency.CHANNEL_70);
  }

  private double minutes(double least, double most) {
    Span hurried = sea.scenario().attemptEvery();
    return hurried == null ? 60 * sea.random().nextDouble(least, most) : hurried.seconds();
  }
}
