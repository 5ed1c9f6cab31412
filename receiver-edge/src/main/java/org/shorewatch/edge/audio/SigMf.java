package org.shorewatch.edge.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorewatch.messaging.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * A SigMF recording: raw samples in NAME.sigmf-data, described by NAME.sigmf-meta.
 *
 * @param centreHz the radio frequency at the centre of its first capture
 */
public record SigMf(Path data, PcmFormat format, boolean complex, OptionalDouble centreHz) {
  private static final Pattern NAME = Pattern.compile("(.*)\\.sigmf-(?:meta|data)");
  private static final Pattern DATATYPE =
      Pattern.compile("([cr])(u8|i8|i16|i32|f32|f64)(_le|_be)?");
  private static final long LARGEST_META_BYTES = 16 << 20;

  public static boolean isNameOf(Path file) {
    return NAME.matcher(file.toString()).matches();
  }

  /** {@code file} may be either of the pair. */
  public static SigMf describe(Path file) throws IOException {
    String base = NAME.matcher(file.toString()).replaceFirst("$1");
    Path metaFile = Path.of(base + ".sigmf-meta");
    Path data = Path.of(base + ".sigmf-data");
    for (Path part : new Path[] {metaFile, data}) {
      if (!Files.exists(part)) {
        throw new BadAudioException(
            "SigMF takes two files, and " + part.getFileName() + " is missing");
      }
    }
    if (Files.size(metaFile) > LARGEST_META_BYTES) {
      throw new BadAudioException("its SigMF description is over the limit of 16 MB");
    }
    return parse(Files.readAllBytes(metaFile), data);
  }

  static SigMf parse(byte[] json, Path data) throws BadAudioException {
    JsonNode meta;
    try {
      meta = Json.MAPPER.readTree(json);
    } catch (JacksonException e) {
      throw new BadAudioException("its SigMF description is not JSON: " + e.getOriginalMessage());
    }
    JsonNode global = meta.path("global");
    String datatype = global.path("core:datatype").stringValueOpt().orElse("");
    Matcher type = DATATYPE.matcher(datatype);
    if (!type.matches() || number(global.path("core:num_channels")).orElse(1) != 1) {
      throw new BadAudioException(
          "its SigMF core:datatype is '"
              + datatype
              + "', but one channel of u8, i8, i16, i32, f32 or f64 is needed");
    }
    double rateHz = number(global.path("core:sample_rate")).orElse(0);
    if (!(rateHz >= 1 && rateHz <= Integer.MAX_VALUE)) {
      throw new BadAudioException("its SigMF description has no usable core:sample_rate");
    }
    boolean complex = type.group(1).equals("c");
    String name = datatype.substring(1).replace('i', 's');
    return new SigMf(
        data,
        PcmFormat.named(name, complex ? 2 : 1, (int) Math.round(rateHz)),
        complex,
        number(meta.path("captures").path(0).path("core:frequency")));
  }

  public SampleStream open() throws IOException {
    return new PcmStream(Files.newInputStream(data), format);
  }

  private static OptionalDouble number(JsonNode node) {
    return node.isNumber() ? node.doubleValueOpt() : OptionalDouble.empty();
  }
}
