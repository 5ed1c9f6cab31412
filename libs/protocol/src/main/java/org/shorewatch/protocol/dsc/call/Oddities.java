package org.shorewatch.protocol.dsc.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.protocol.identity.MmsiKind;

/** Says in plain words where a call departs from the tables. Damage is not an oddity. */
final class Oddities {
  private static final Set<Telecommand> DISTRESS_MODES =
      Set.of(
          Telecommand.VHF_TELEPHONY, Telecommand.SSB_TELEPHONY, Telecommand.FEC, Telecommand.NONE);

  private final List<String> notes = new ArrayList<>();

  private Oddities() {}

  static List<String> of(Call call, Symbols received, Expansion expansion) {
    Oddities oddities = new Oddities();
    if (call instanceof Call.Raw raw) {
      return raw.isVts() ? List.of() : List.of("Its format is not one that the tables describe.");
    }
    oddities.checkStations(call);
    oddities.checkCodes(call);
    oddities.checkFix(Fix.of(call));
    oddities.checkLayout(CallEncoder.encode(call), received);
    if (expansion.find(Expansion.Unreadable.class) != null) {
      oddities.notes.add("Part of its expansion cannot be read.");
    }
    return oddities.notes;
  }

  private void checkStations(Call call) {
    Mmsi sender = call.from().mmsi();
    if (sender != null && sender.kind() == MmsiKind.UNASSIGNED) {
      notes.add("The sender's MMSI is of no assigned form.");
    }
    if (call.to() instanceof Address.Station station
        && sender != null
        && station.identity().equals(call.from())) {
      notes.add("It is addressed to its own sender.");
    }
    if (call.to() instanceof Area area && Digits.known(area.digits()) && area.bounds() == null) {
      notes.add("Its area is not on the globe.");
    }
  }

  private void checkCodes(Call call) {
    checkAssigned(call.category());
    if (call instanceof DistressCall distressCall) {
      Telecommand mode = distressCall.distress().mode();
      checkAssigned(distressCall.distress().nature());
      if (mode.isKnown() && !DISTRESS_MODES.contains(mode)) {
        notes.add("It asks for " + mode.text() + ", which is not a mode for distress traffic.");
      }
    } else if (call.category().equals(Category.DISTRESS)) {
      notes.add("It has distress priority but carries no distress information.");
    }
    if (call instanceof Call.Enquiry enquiry
        && call.category().name() != null
        && !call.category().equals(enquiry.subject().category())) {
      notes.add(
          "Its category is %s, where the tables have %s."
              .formatted(call.category().text(), enquiry.subject().category().text()));
    }
    Setup setup = Setup.of(call);
    if (setup != null) {
      checkAssigned(setup.command());
      checkAssigned(setup.remark());
      if (setup.message() instanceof Message.Raw raw && raw.symbols().isComplete()) {
        notes.add("Its message has " + raw.symbols().size() + " symbols, as no table does.");
      }
    }
  }

  private void checkAssigned(Code code) {
    if (code.isKnown() && code.name() == null) {
      notes.add("It has the " + code.text() + ".");
    }
  }

  private void checkFix(@Nullable Fix fix) {
    if (fix == null) {
      return;
    }
    Coordinates coordinates = fix.coordinates();
    if (coordinates.isKnown() && !coordinates.isNone() && coordinates.position(null) == null) {
      notes.add("Its position is not on the globe.");
    }
    if (coordinates.digits().endsWith("000000000")) {
      notes.add("Its position is 0° 0°, which radios without a fix often send.");
    }
    if (fix.time().isKnown() && !fix.time().isNone() && fix.time().time() == null) {
      notes.add("Its time is not a time of day.");
    }
  }

  /** Whatever the typed call cannot hold shows as a difference when it is written out again. */
  private void checkLayout(Symbols expected, Symbols received) {
    if (expected.size() != received.size()) {
      notes.add(
          "It has %d symbols, where the tables have %d."
              .formatted(received.size(), expected.size()));
      return;
    }
    for (int i = 0; i < received.size(); i++) {
      if (received.get(i) != Symbols.UNKNOWN && received.get(i) != expected.get(i)) {
        notes.add(
            "%s is %d, where the tables have %s."
                .formatted(
                    i == received.size() - 1 ? "Its end of sequence" : "Symbol " + (i + 1),
                    received.get(i),
                    expected.get(i) == Symbols.UNKNOWN ? "digits" : expected.get(i)));
        return;
      }
    }
  }
}
