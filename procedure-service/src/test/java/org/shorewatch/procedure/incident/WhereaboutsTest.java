package org.shorewatch.procedure.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorewatch.procedure.Heard.NEIGHBOUR;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.NOWHERE;
import static org.shorewatch.procedure.Heard.OTHER_SHIP;
import static org.shorewatch.procedure.Heard.SHIP;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.info;
import static org.shorewatch.procedure.Heard.relay;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.incident.IncidentRecord.Responsibility;
import org.shorewatch.procedure.coast.Areas;
import org.shorewatch.procedure.coast.Site;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

class WhereaboutsTest {
  private static final Position RAME = new Position(50.32, -4.22);
  private static final Position LIZARD = new Position(49.96, -5.2);
  private static final String AREAS =
      """
      {"type": "FeatureCollection", "features": [
        {"properties": {"name": "South", "ours": false},
         "geometry": {"type": "Polygon", "coordinates": [[[-8,48],[0,48],[0,50],[-8,50]]]}},
        {"properties": {"NAME": "North", "OURS": "yes"},
         "geometry": {"type": "MultiPolygon", "coordinates": [[[[-8,50],[0,50],[0,52],[-8,52],[-8,50]]],
                                                              [[[175,-20],[185,-20],[185,-10],[175,-10]]]]}}]}
      """;

  private final Desk desk = new Desk();

  WhereaboutsTest() {
    // 2.5 × (√100 + √15) = 34.7 NM
    desk.sites.add(new Site("Rame", Origin.LIVE, RAME, 100));
    desk.sites.add(new Site("Lizard", Origin.LIVE, LIZARD, 100));
    desk.areas = Areas.parse(AREAS);
  }

  @Test
  void theTrackDatesFixesAcrossMidnightAndKeepsTheNewestOnTop() {
    Instant midnight = Instant.parse("2026-03-02T00:00:00Z");
    var before = info("adrift", new Position(50.2, -4.1), "23:58");
    var after = info("adrift", new Position(50.1, -4.1), "00:03");
    desk.hear(
        alert(SHIP, before).at(midnight.plusSeconds(60)),
        alert(SHIP, after).refined("50002500").at(midnight.plusSeconds(150)),
        relay(NEIGHBOUR, SHIP, after).at(midnight.plusSeconds(400)),
        relay(NEIGHBOUR, SHIP, before).at(midnight.plusSeconds(500)),
        relay(OTHER_SHIP, SHIP, info("adrift", LIZARD, null)).at(midnight.plusSeconds(600)));
    List<TrackPoint> track = TrackPoint.of(desk.only().story());
    assertThat(track).extracting(TrackPoint::ageSeconds).containsExactly(null, 180L, 0L);
    assertThat(track.get(1).fixAt()).isEqualTo(midnight.minusSeconds(120));
    assertThat(desk.record().positionText()).isEqualTo("50°06.5000'N 004°06.2500'W");
    assertThat(desk.record().probableArea()).isNull();
  }

  @Test
  void withoutAPositionTheAreaIsWhereTheRangesOverlap() {
    desk.hear(alert(SHIP, NOWHERE).also("Lizard", 5, NOON).at(0));
    assertThat(desk.record().probableArea())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            corner -> {
              Position point = new Position(corner.get(1), corner.get(0));
              assertThat(Math.max(point.distanceNm(RAME), point.distanceNm(LIZARD)))
                  .isBetween(34.0, 35.2);
            });
    assertThat(desk.record().responsibility()).isEqualTo(new Responsibility("North", true));
  }

  @Test
  void relaysAndMfHfSayNothingOfWhereTheCasualtyIs() {
    desk.hear(relay(NEIGHBOUR, SHIP, NOWHERE).at(0), alert(SHIP, NOWHERE).on(2187.5).at(1));
    assertThat(desk.record().probableArea()).isNull();
  }

  @Test
  void aPositionFarOutOfRangeIsFlaggedAndStillShown() {
    desk.hear(alert(SHIP, info("fire", new Position(49.5, -4.2), "11:58")).at(0));
    assertThat(desk.record().positionDoubt()).isNull();
    assertThat(desk.record().responsibility()).isEqualTo(new Responsibility("South", false));

    desk.hear(alert(SHIP, info("fire", new Position(48.32, -4.22), "12:03")).at(240));
    assertThat(desk.record().positionDoubt()).contains("120 NM from Rame", "35 NM");
    assertThat(desk.record().positionText()).isEqualTo("48°19'N 004°13'W");
    assertThat(desk.record().probableArea()).isNotEmpty();
  }

  @Test
  void areasAndRangesCrossTheAntimeridian() {
    desk.sites.set(0, new Site("Rame", Origin.LIVE, new Position(-16, -179.9), 100));
    desk.sites.set(1, new Site("Lizard", Origin.LIVE, new Position(-16, 179.8), 100));
    desk.hear(alert(SHIP, NOWHERE).also("Lizard", 5, NOON).at(0));
    assertThat(desk.record().probableArea())
        .allSatisfy(c -> assertThat(c.get(0)).isBetween(-181.0, -179.0));
    assertThat(desk.record().responsibility().ours()).isTrue();
  }

  @Test
  void aBadFeatureIsNamed() {
    assertThatThrownBy(() -> Areas.parse(AREAS.replace("OURS", "x")))
        .hasMessageContaining("Feature 2 needs a property 'ours'");
    assertThatThrownBy(() -> Areas.parse(AREAS.replace("[-8,48]", "[430000,5500000]")))
        .hasMessageContaining("Feature 1 has a point");
    assertThatThrownBy(() -> Areas.parse("[1")).hasMessageContaining("not JSON");
  }
}
