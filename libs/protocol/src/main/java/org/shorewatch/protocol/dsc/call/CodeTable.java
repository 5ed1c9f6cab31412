package org.shorewatch.protocol.dsc.call;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;

/** The meanings that one field gives to command symbols. */
final class CodeTable {
  private final String field;
  private final Map<Integer, String> names = new LinkedHashMap<>();
  private final Map<Integer, String> texts = new LinkedHashMap<>();

  CodeTable(String field) {
    this.field = field;
  }

  int add(int symbol, String name, String text) {
    names.put(symbol, name);
    texts.put(symbol, text);
    return symbol;
  }

  @Nullable String name(int symbol) {
    return names.get(symbol);
  }

  String text(int symbol) {
    return symbol == Symbols.UNKNOWN
        ? "unreadable " + field
        : texts.getOrDefault(symbol, "unassigned " + field + " " + symbol);
  }

  int symbol(String name) {
    return names.entrySet().stream()
        .filter(entry -> entry.getValue().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'%s' is no %s; choose from %s"
                        .formatted(name, field, String.join(", ", names.values()))))
        .getKey();
  }
}
