package org.shorewatch.edge.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.edge.EdgeSettings;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

class SiteFileTest {
  private static final String SITE =
      """
      name: no
      position: {lat: 50.4, lon: -3.48}
      antenna-height-m: 60
      kafka:
        bootstrap.servers: 127.0.0.1:9
        security.protocol: SASL_SSL
        sasl.jaas.config: Scram required password="${PASSWORD}";
      receivers:
        - rtl-tcp: 127.0.0.1:9
          center-khz: 156800
          channels:
            - {name: 070, frequency-khz: 156525}
        - sound-card: USB
          stereo: true
          channels:
            - {name: mf, frequency-khz: 2187.5, side: left}
            - {name: navtex, frequency-khz: 518, side: right, centre_hz: 1000}
        - name: scanner
          command: arecord -t raw
          format: s16le
          sample-rate: 8000
          scan: {rigctld: "127.0.0.1:9", frequencies-khz: [8414.5, 6312, 12577]}
      transmitters:
        - frequencies-khz: [156525]
          file: out.wav
      """;

  @TempDir Path folder;

  private EdgeSettings read(byte[] content) throws IOException {
    return SiteFile.read(
        Files.write(folder.resolve("site.yml"), content), Map.of("PASSWORD", "pa$$"));
  }

  @Test
  void fileSavedOnWindowsGivesTheSiteWithItsNamesAsWritten() throws IOException {
    EdgeSettings settings = read(SITE.replace("\n", "\r\n").getBytes(UTF_16));

    assertThat(settings.site())
        .isEqualTo(new Site("no", new Position(50.4, -3.48), 60.0, Origin.LIVE));
    assertThat(settings.receivers())
        .extracting(receiver -> receiver.channel().receiver())
        .containsExactly(
            "070", "mf", "navtex", "scanner 8414.5 kHz", "scanner 6312 kHz", "scanner 12577 kHz");
    assertThat(settings.kafka().properties())
        .containsEntry("sasl.jaas.config", "Scram required password=\"pa$$\";");
    assertThat(settings.data()).isEqualTo(folder.resolve("site.yml.data"));
    assertThat(settings.selfTestInterval()).isEqualTo(Duration.ofMinutes(5));
    assertThat(settings.canTransmit(Frequency.CHANNEL_70)).isTrue();
    assertThat(settings.canTransmit(Frequency.ofKhz(2187.5))).isFalse();
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name: no             | spool-mb: 5         | 1: the file lacks the key name
          lat: 50.4            | lat: 95             | 2: position.lat must be a number from -90 to 90, but is '95'
          antenna-height-m: 60 | antenna-height-m:   | 3: antenna-height-m has no value
          antenna-height-m     | antena-height-m     | 3: antena-height-m is not a known key; here there may be name,
          antenna-height-m: 60 | name: twice         | 3: name is already set on line 1
          antenna-height-m: 60 | origin: simulated   | 23: transmitters cannot go with an origin other than live
          servers: 127.0.0.1:9 | servers: localhost  | 5: kafka.bootstrap.servers must be HOST:PORT
          SASL_SSL             | TLS                 | 6: kafka.security.protocol is refused by Kafka
          security.protocol    | security.protocl    | 6: kafka.security.protocl is not a Kafka client property
          {PASSWORD}           | {OTHER}             | 7: kafka.sasl.jaas.config needs the environment variable OTHER
          center-khz: 156800   | center-khz: 162000  | 12: receivers[1].channels[1].frequency-khz does not work: the channel reaches 5485.0 kHz
          center-khz: 156800   | sample-rate: 500000 | 10: receivers[1].sample-rate must be 225001 to 300000
          center-khz: 156800   | udp: 127.0.0.1:9    | 10: receivers[1].udp cannot go with rtl-tcp
          khz: 156525}         | khz: 156.525}       | 12: receivers[1].channels[1].frequency-khz must be a number from 400 to 1000000, but is '156.525'
          stereo: true         | stereo: no          | 16: receivers[2].channels[1].side needs a stereo source
          , side: left         | ``                  | 16: receivers[2].channels[1] lacks the key side
          name: navtex         | name: mf            | 17: receivers[2].channels[2].name repeats the receiver 'mf' of line 16
          centre_hz: 1000      | center-hz: 30000    | 17: receivers[2].channels[2].center-hz does not work: tones around 30000.0 Hz do not fit
          arecord -t raw       | arecord > x         | 19: receivers[3].command is run without a shell
          format: s16le        | format: s17         | 20: receivers[3].format does not work: 's17' is no sample format
          format: s16le        | format: nmea        | 18: receivers[3] lacks the key frequency-khz
          sample-rate: 8000    | sample-rate: 4000   | 21: receivers[3].sample-rate does not work: the sample rate is 4000 Hz
          12577]               | 12577], settle-ms: 500 | 22: receivers[3].scan does not work: a round would take 1890 ms
          12577]               | 518]                | 22: receivers[3].scan.frequencies-khz[3] must be an MF/HF DSC frequency
          [156525]             | [2187.5, 8414.5]    | 24: transmitters[1].frequencies-khz may list several frequencies only with rigctld
          file: out.wav        | level: 1            | 24: transmitters[1] needs one of the keys sound-card, file
          file: out.wav        | file: a: b          | 25: this is not YAML: mapping values are not allowed here
          """)
  void mistakeIsNamedWithItsLineAndKey(String right, String wrong, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(SITE.replace(right, wrong).getBytes(UTF_16)))
        .withMessageContaining("site.yml:" + message);
  }

  @Test
  void everyRecipeInTheDocsIsAccepted() throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/edge.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    // The first block is a whole site, whose own receiver gives way to the recipes.
    String head = blocks.get(0).substring(0, blocks.get(0).indexOf("  - "));

    assertThat(read(blocks.get(0).getBytes(UTF_16)).receivers()).hasSize(1);
    assertThat(
            read((head + String.join("", blocks.subList(1, blocks.size()))).getBytes(UTF_16))
                .receivers())
        .hasSize(20);
  }

  @Test
  void signingKeyPassesThroughToKafka() throws IOException {
    String site = SITE.replace("security.protocol: SASL_SSL", "shorewatch.site.key: '0123'");

    assertThat(read(site.getBytes(UTF_16)).kafka().properties())
        .containsEntry("shorewatch.site.key", "0123");
  }

  @Test
  void keyThatWouldBeIgnoredIsAMistake() {
    assertThatIOException()
        .isThrownBy(
            () ->
                read(
                    SITE.replace("stereo: true", "stereo: true\n    gain-db: 20").getBytes(UTF_16)))
        .withMessageContaining("site.yml:15: receivers[2].gain-db has no effect");
  }

  @Test
  void filesThatAreNoSiteFilesAreNamed() {
    assertThatIOException()
        .isThrownBy(() -> read(SITE.replace("USB", "Måløy").getBytes(ISO_8859_1)))
        .withMessageEndingWith("site.yml:13: this is not Unicode text; save the file as UTF-8");
    assertThatIOException()
        .isThrownBy(() -> read(new byte[0]))
        .withMessageEndingWith("site.yml: it is empty");
    assertThatIOException()
        .isThrownBy(() -> read(new byte[2_000_000]))
        .withMessageEndingWith("at most 1 MB");
    assertThatIOException()
        .isThrownBy(() -> SiteFile.read(folder.resolve("other.yml"), Map.of()))
        .withMessageEndingWith("other.yml: no such file");
  }
}
