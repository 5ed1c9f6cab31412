package org.shorewatch.simulator.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.kafka.RequiredFields;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.text.TextDecoding;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/** Reads a scenario from YAML. A mistake is an {@link IOException} that says where and why. */
public final class ScenarioFile {
  private static final int LARGEST_BYTES = 1 << 20;
  private static final JsonMapper STRICT =
      Json.MAPPER
          .rebuild()
          .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
          .enable(
              MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS,
              MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
          .enable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .build();

  private ScenarioFile() {}

  /** The western English Channel, which {@code demo} runs unless told otherwise. */
  public static Scenario builtIn() throws IOException {
    return read(
        "western-channel.yml",
        Objects.requireNonNull(ScenarioFile.class.getResourceAsStream("western-channel.yml")));
  }

  public static Scenario read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException(file + ": there is no such file that can be read");
    }
    return read(file.toString(), Files.newInputStream(file));
  }

  public static Scenario read(String name, InputStream in) throws IOException {
    try (in) {
      byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
      if (bytes.length > LARGEST_BYTES || !TextDecoding.isText(bytes)) {
        throw new IllegalArgumentException("a scenario is YAML text of at most 1 MB");
      }
      Object tree = yaml().load(TextDecoding.decode(bytes));
      if (tree == null) {
        throw new IllegalArgumentException("it is empty");
      }
      Scenario scenario = STRICT.convertValue(tree, Scenario.class);
      String missing = RequiredFields.firstMissing(scenario).orElse(null);
      if (missing != null) {
        throw new IllegalArgumentException(missing + " is missing");
      }
      scenario.check();
      return scenario;
    } catch (MarkedYAMLException e) {
      throw new IOException(
          name + ":" + (e.getProblemMark().getLine() + 1) + ": " + e.getProblem(), e);
    } catch (JacksonException e) {
      throw new IOException(name + ": " + place(e) + " " + fault(e), e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  /** Channel 70 when none is given. */
  static List<Frequency> frequencies(@Nullable List<Double> khz) {
    if (khz == null || khz.isEmpty()) {
      return List.of(Frequency.CHANNEL_70);
    }
    khz.forEach(one -> requireWithin("khz", Objects.requireNonNullElse(one, 0.0), 400, 175_000));
    return khz.stream().map(Frequency::ofKhz).distinct().toList();
  }

  static void requireWithin(String key, @Nullable Double value, double least, double most) {
    if (value != null && !(value >= least && value <= most)) {
      throw new IllegalArgumentException("'" + key + "' must be from " + least + " to " + most);
    }
  }

  /** Every value stays text, or YAML would read a coast station's MMSI as an octal number. */
  private static Yaml yaml() {
    var options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    var asWritten =
        new Resolver() {
          @Override
          protected void addImplicitResolvers() {}
        };
    var unused = new DumperOptions();
    return new Yaml(
        new SafeConstructor(options), new Representer(unused), unused, options, asWritten);
  }

  private static String place(JacksonException failure) {
    String path =
        failure.getPath().stream()
            .map(
                step ->
                    step.getPropertyName() == null
                        ? "[" + (step.getIndex() + 1) + "]"
                        : "." + step.getPropertyName())
            .collect(Collectors.joining());
    return path.isEmpty() ? "the file" : path.substring(1);
  }

  private static String fault(JacksonException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "is not a known key; here there may be " + unknown.getKnownPropertyIds();
    }
    if (failure instanceof InvalidFormatException format) {
      Object[] choices = format.getTargetType().getEnumConstants();
      return "cannot be '"
          + format.getValue()
          + "'"
          + (choices == null
              ? ""
              : "; choose from "
                  + Arrays.stream(choices).map(c -> Json.name((Enum<?>) c)).toList());
    }
    return failure.getCause() instanceof IllegalArgumentException rule
        ? "is not valid: " + rule.getMessage()
        : "is missing, or is not of the form that docs/simulator.md shows";
  }
}
