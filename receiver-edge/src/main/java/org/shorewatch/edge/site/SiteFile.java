package org.shorewatch.edge.site;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shorewatch.edge.EdgeSettings;
import org.shorewatch.edge.feed.Feed;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.protocol.text.TextDecoding;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/** The YAML file that describes a site. Reading it opens no device and no connection. */
public final class SiteFile {
  private static final int LARGEST_BYTES = 1 << 20;
  private static final String KEYS =
      "name position antenna-height-m kafka receivers transmitters data spool-mb self-test-seconds origin";

  private SiteFile() {}

  /** {@code environment} fills in each ${NAME} of the Kafka settings. */
  public static EdgeSettings read(Path file, Map<String, String> environment) throws IOException {
    Section root = new Section(parse(file), KEYS);
    Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
    Site site = site(root);
    var receivers = new ReceiverSections(site, folder);
    List<Feed<?>> feeds = new ArrayList<>();
    for (Value item : root.get("receivers").items()) {
      feeds.add(receivers.read(item));
    }
    if (root.has("transmitters") && site.origin() != Origin.LIVE) {
      throw root.get("transmitters").mistake("cannot go with an origin other than live");
    }
    int selfTestSeconds = (int) EdgeSettings.SELF_TEST_INTERVAL.toSeconds();
    return new EdgeSettings(
        site,
        KafkaSection.read(root.get("kafka"), environment),
        root.get(
            "data",
            folder.resolve(file.getFileName() + ".data"),
            value -> value.parsed(folder::resolve)),
        feeds,
        root.get("transmitters", List.of(), value -> TransmitterSections.read(value, folder)),
        root.get(
            "spool-mb", EdgeSettings.SPOOL_LIMIT_BYTES, value -> (long) value.whole(1, 1024) << 20),
        Duration.ofSeconds(
            root.get("self-test-seconds", selfTestSeconds, value -> value.whole(10, 86_400))));
  }

  private static Site site(Section root) throws SiteFileException {
    Position position = null;
    if (root.has("position")) {
      Section degrees = new Section(root.get("position"), "lat lon");
      position =
          new Position(degrees.get("lat").number(-90, 90), degrees.get("lon").number(-180, 180));
    }
    String origin =
        root.get("origin", "live", value -> value.oneOf("live", "simulated", "replayed"));
    return new Site(
        name(root.get("name")),
        position,
        root.has("antenna-height-m") ? root.get("antenna-height-m").number(0, 5000) : null,
        Origin.valueOf(origin.toUpperCase(Locale.ROOT)));
  }

  static String name(Value value) throws SiteFileException {
    if (!Site.isName(value.text())) {
      throw value.mistake(Site.NAME_RULE);
    }
    return value.text();
  }

  private static Value parse(Path file) throws IOException {
    String name = file.toString();
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new SiteFileException(
          name, Files.exists(file) ? "it is not a file that can be read" : "no such file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_BYTES + 1);
    }
    if (bytes.length > LARGEST_BYTES || !TextDecoding.isText(bytes)) {
      throw new SiteFileException(name, "a site file is YAML text of at most 1 MB");
    }
    // An old code page cannot be told from another, and a wrong guess would garble the site's name.
    if (!TextDecoding.detect(bytes).charset().name().startsWith("UTF")) {
      String before = new String(bytes, US_ASCII).split("\uFFFD", -1)[0];
      int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
      throw new SiteFileException(name, line, "this is not Unicode text; save the file as UTF-8");
    }
    Node root;
    try {
      root = new Yaml().compose(new StringReader(TextDecoding.decode(bytes)));
    } catch (MarkedYAMLException e) {
      throw new SiteFileException(
          name, e.getProblemMark().getLine() + 1, "this is not YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new SiteFileException(name, "this is not YAML: " + e.getMessage());
    }
    if (root == null) {
      throw new SiteFileException(name, "it is empty");
    }
    return new Value(name, "", 1, root);
  }
}
