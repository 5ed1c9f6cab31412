package org.shorewatch.simulator.scenario;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
  private static final String DRILL =
      """
      mmsi: 002320011
      sites:
        - {name: no, position: {lat: 50.3, lon: -4.2}}
      stations:
        - name: Ship
          mmsi: 2329990xx
          position: {lat: 50, lon: -4}
          does:
            - {at: 1m30s, send: alert, nature: fire}
      """;

  @Test
  void readsValuesAsTheyAreWritten() throws IOException {
    Scenario scenario = read(DRILL.replace("\n", "\r\n"));
    assertThat(scenario.mmsi()).isEqualTo("002320011");
    assertThat(scenario.sites().get(0).name()).isEqualTo("no");
    assertThat(scenario.stations().get(0).mmsi()).matches("2329990[0-9]{2}");
    assertThat(scenario.stations().get(0).actions().get(0).at().seconds()).isEqualTo(90);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          nature: | natur: | stations[1].does[1].natur is not a known key
          fire | smoke | Ship: 'smoke' is no nature of distress
          alert | mayday | stations[1].does[1].send cannot be 'mayday'; choose from
          1m30s | soon | stations[1].does[1].at is not valid: write a time like
          at: 1m30s, | "" | stations.does.at is missing
          lat: 50, | lat: 95, | stations[1].position is not valid
          lat: 50, | "" | stations[1].position.lat is missing
          2329990xx | 23299 | An MMSI has nine digits
          nature: fire | khz: 2187.5 | Ship: only class-a and coast
          nature: fire | to: Nobody | 'Nobody' is neither
          send: alert | send: acknowledgement | 'casualty' must name
          fire} | fire | drill.yml:10:
          """)
  void namesTheMistake(String right, String wrong, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(DRILL.replace(right, wrong)))
        .withMessageStartingWith("drill.yml")
        .withMessageContaining(message);
  }

  private static Scenario read(String yaml) throws IOException {
    return ScenarioFile.read("drill.yml", new ByteArrayInputStream(yaml.getBytes(UTF_16)));
  }
}
