package org.shorewatch.protocol.dsc.call;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Reading.Detail;
import org.shorewatch.protocol.identity.Mmsi;

/** Lists a call's further fields in plain words. */
final class Details {
  private static final List<String> EXPANSION_FIELDS =
      List.of(
          "Enhanced position",
          "Position source",
          "Speed",
          "Course",
          "Name",
          "Enhanced area",
          "Persons aboard");
  private static final List<String> SOURCES =
      List.of(
          "invalid",
          "differential GPS",
          "GPS",
          "differential Loran-C",
          "Loran-C",
          "GLONASS",
          "radar",
          "Decca",
          "other");
  private static final List<String> DATUMS = List.of("WGS-84", "WGS-72", "other");

  private final List<Detail> details = new ArrayList<>();

  private Details() {}

  static List<Detail> of(Reading reading) {
    Details list = new Details();
    list.addStations(reading);
    list.addContent(reading.call());
    reading.expansion().fields().forEach(list::addField);
    return List.copyOf(list.details);
  }

  private void addStations(Reading reading) {
    Identity from = reading.call().from();
    addStation("Sender", from);
    if (reading.addressee() instanceof Address.Station station) {
      addStation("Addressee", station.identity());
    } else if (reading.addressee() instanceof Address.Group group) {
      addStation("Addressee", group.identity());
    }
    if (reading.call() instanceof DistressCall distress && !from.equals(distress.casualty())) {
      addStation("Casualty", distress.casualty());
    }
  }

  private void addStation(String label, @Nullable Identity identity) {
    Mmsi mmsi = identity == null ? null : identity.mmsi();
    if (identity != null && mmsi != null) {
      String flag = mmsi.flagState();
      char tenth = identity.tenthDigit();
      add(
          label,
          mmsi.kind().text()
              + (flag == null ? "" : ", " + flag)
              + (tenth == '0' ? "" : ", installation " + tenth));
    }
  }

  private void addContent(Call call) {
    if (call instanceof DistressCall distress) {
      Telecommand mode = distress.distress().mode();
      // EN 300 338-1 §8.2.2 prescribes the assumption, and that the operator is told of it.
      add("Follow-up", mode.isKnown() ? mode.text() : "unreadable; telephony is assumed");
    }
    Setup setup = Setup.of(call);
    if (setup != null) {
      Message message = setup.message();
      add("Working channel", MessageText.channels(message));
      if (message instanceof Message.ChargeableTime) {
        add("Chargeable time", MessageText.of(message));
      } else if (message instanceof Message.Raw) {
        add("Message", MessageText.of(message));
      }
    }
    if (call instanceof Call.Acs acs) {
      add("Transmissions remaining", Integer.toString(acs.remaining()));
    }
  }

  private void addField(Expansion.@Nullable Field field) {
    if (field instanceof Expansion.PositionSource source) {
      add("Position source", pick(SOURCES, source.digits().substring(0, 2)));
      add("Dilution of precision", Digits.tenths(source.digits().substring(2, 4)));
      add("Datum", pick(DATUMS, source.digits().substring(4)));
    } else if (field instanceof Expansion.Speed speed) {
      add("Speed", Digits.tenths(speed.tenthsOfKnots()) + " kn");
    } else if (field instanceof Expansion.Course course) {
      add("Course", Digits.tenths(course.tenthsOfDegrees()) + "°");
    } else if (field instanceof Expansion.Name name) {
      add("Name", name.text());
    } else if (field instanceof Expansion.FineArea area) {
      add(
          "Enhanced area",
          area.digits()
              .replaceFirst(
                  "(..)(..)".repeat(4),
                  "latitude +$1.$2', longitude +$3.$4', height +$5.$6', width +$7.$8'"));
      addField(area.speed());
      addField(area.course());
    } else if (field instanceof Expansion.PersonsAboard persons) {
      add("Persons aboard", Digits.trimmed(persons.digits()));
    } else if (field instanceof Expansion.Request request) {
      add(EXPANSION_FIELDS.get(request.specifier() - ExpansionCodec.POSITION), "requested");
    } else if (field instanceof Expansion.NoData none) {
      add(EXPANSION_FIELDS.get(none.specifier() - ExpansionCodec.POSITION), "not available");
    }
  }

  private static String pick(List<String> meanings, String code) {
    return Digits.known(code) && Integer.parseInt(code) < meanings.size()
        ? meanings.get(Integer.parseInt(code))
        : "code " + code;
  }

  private void add(String label, @Nullable String value) {
    if (value != null) {
      details.add(new Detail(label, value));
    }
  }
}
