package org.shorewatch.simulator.navtex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.shorewatch.modem.navtex.NavtexDemodulator;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.reading.Heard;
import org.shorewatch.protocol.navtex.reading.Transmission;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.scenario.Scenario;
import org.shorewatch.simulator.scenario.ScenarioFile;

class NavtexTransmitterTest {
  private static final Instant START = Instant.parse("2026-03-01T04:40:30Z");

  private double now;

  @Test
  void aSiteHearsTheMessagesAndTheTestSignal() throws IOException {
    Scenario scenario =
        scenario("{at: 2s, every: 12h, messages: [{id: A12, text: 'Wreck {now}'}, {id: X01}]}");
    NavtexPlan plan = scenario.navtexStations().get(0);
    Air air = new Air(() -> now);
    var transmitter = new NavtexTransmitter(plan, air, START);
    var transmission = new Transmission();
    var demodulator =
        new NavtexDemodulator(
            Air.RATE_HZ,
            OptionalDouble.of(1700),
            stretch ->
                transmission.add(
                    START.plusMillis((long) (1000 * stretch.startSeconds())), 0, stretch.llrs()));
    var noise = new SplittableRandom(1);
    float[] second = new float[Air.RATE_HZ];

    for (; now < 80; now++) {
      transmitter.advance();
      air.receive(
          second,
          (long) (now * Air.RATE_HZ),
          scenario.sites().get(0).antenna(),
          plan.frequency(),
          noise);
      demodulator.accept(second, 0, second.length);
    }

    assertThat(transmission.finish())
        .extracting(Heard::copy)
        .containsExactly(
            new Copy("KA12", "WRECK 010440 UTC MAR 26", true, false),
            new Copy("KX01", Emission.TEST_LINE.repeat(4).strip(), true, false));
    assertThat(plan.slots(START)).containsExactly("04:40", "16:40");
  }

  @Test
  void textThatCannotBeSentIsRefusedWithTheFile() {
    assertThatIOException()
        .isThrownBy(() -> scenario("{at: 2s, messages: [{id: A12, text: '50% FOG'}]}"))
        .withMessageContaining("navtex[1].broadcasts[1].messages[1]")
        .withMessageContaining("no character '%'");
  }

  private static Scenario scenario(String broadcast) throws IOException {
    String yaml =
        """
        mmsi: 002329991
        sites: [{name: Head, position: {lat: 50, lon: -5}, khz: 518}]
        stations: []
        navtex: [{name: Coast, letter: K, position: {lat: 50, lon: -2}, broadcasts: [BROADCAST]}]
        """;
    return ScenarioFile.read(
        "drill", new ByteArrayInputStream(yaml.replace("BROADCAST", broadcast).getBytes(UTF_8)));
  }
}
