package org.shorewatch.system.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a record's source says about it and about each of its components, as Markdown. */
record Javadoc(String summary, Map<String, String> components) {
  static Javadoc of(Class<?> type) {
    Matcher comment =
        Pattern.compile(
                "/\\*\\*([^*]*+(?:\\*(?!/)[^*]*+)*+)\\*/\\s*(?:@.*\\s*|\\w+ )*(?:record|enum) "
                    + type.getSimpleName()
                    + "\\b")
            .matcher(source(type.getNestHost()));
    String[] parts =
        (comment.find() ? comment.group(1) : "")
            .replaceAll("\\n *\\*?|<p>", " ")
            .replaceAll("\\{@(?:code|link)\\s+#?((?:[^{}]|\\{[^}]*})*)}", "`$1`")
            .replaceAll(" +", " ")
            .split("@param ", -1);
    Map<String, String> components = new HashMap<>();
    Stream.of(parts)
        .skip(1)
        .map(tag -> tag.split(" ", 2))
        .forEach(tag -> components.put(tag[0], tag[1].strip()));
    return new Javadoc(parts[0].strip(), components);
  }

  private static String source(Class<?> type) {
    // The classes are in <module>/target, as a folder or a jar.
    Path classes =
        Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
    try {
      return Files.readString(
          classes
              .getParent()
              .resolveSibling("src/main/java")
              .resolve(type.getName().replace('.', '/') + ".java"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
