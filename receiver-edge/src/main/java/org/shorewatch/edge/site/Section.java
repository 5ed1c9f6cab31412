package org.shorewatch.edge.site;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Keys and their values. A key that is misspelt, repeated or without effect is a mistake. */
final class Section {
  /** Reads one value. */
  interface Reading<T> {
    T of(Value value) throws SiteFileException;
  }

  private final Value whole;
  private final Map<String, Value> values;
  private final Set<String> read = new HashSet<>();

  /** {@code known} lists the keys that may occur, parted by spaces. */
  Section(Value whole, String known) throws SiteFileException {
    this.whole = whole;
    values = new LinkedHashMap<>();
    List<String> keys = List.of(known.split(" "));
    for (Map.Entry<String, Value> entry : entries(whole).entrySet()) {
      String key =
          entry.getKey().toLowerCase(Locale.ROOT).replace('_', '-').replace("centre", "center");
      if (!keys.contains(key)) {
        throw entry
            .getValue()
            .mistake("is not a known key; here there may be " + String.join(", ", keys));
      }
      put(values, key, entry.getValue());
    }
  }

  /** Any keys, as they are written. */
  static Map<String, Value> entries(Value whole) throws SiteFileException {
    if (!(whole.node() instanceof MappingNode mapping)) {
      throw whole.mistake("must hold keys and values, as in 'key: value'");
    }
    Map<String, Value> entries = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      String key = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
      String path = whole.path().isEmpty() ? key : whole.path() + "." + key;
      put(
          entries,
          key,
          new Value(
              whole.file(),
              path,
              pair.getKeyNode().getStartMark().getLine() + 1,
              pair.getValueNode()));
    }
    return entries;
  }

  private static void put(Map<String, Value> values, String key, Value value)
      throws SiteFileException {
    Value earlier = values.putIfAbsent(key, value);
    if (earlier != null) {
      throw value.mistake("is already set on line " + earlier.line());
    }
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  Value get(String key) throws SiteFileException {
    Value value = values.get(key);
    if (value == null) {
      throw whole.mistake("lacks the key " + key);
    }
    read.add(key);
    return value;
  }

  <T> T get(String key, T absent, Reading<T> reading) throws SiteFileException {
    return has(key) ? reading.of(get(key)) : absent;
  }

  /** The one of these keys that is present. */
  String which(String... keys) throws SiteFileException {
    List<String> present = Stream.of(keys).filter(this::has).toList();
    if (present.isEmpty()) {
      throw whole.mistake("needs one of the keys " + String.join(", ", keys));
    }
    if (present.size() > 1) {
      throw Objects.requireNonNull(values.get(present.get(1)))
          .mistake("cannot go with " + present.get(0));
    }
    return present.get(0);
  }

  /** Call once every key that matters has been read. */
  void requireAllUsed() throws SiteFileException {
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      if (!read.contains(entry.getKey())) {
        throw entry.getValue().mistake("has no effect with the other settings here; remove it");
      }
    }
  }
}
