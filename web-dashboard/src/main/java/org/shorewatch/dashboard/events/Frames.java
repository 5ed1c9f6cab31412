package org.shorewatch.dashboard.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import org.shorewatch.messaging.Json;
import org.springframework.util.function.SingletonSupplier;

/** Server-sent events as bytes. JSON has no raw line break, so the data is always one line. */
final class Frames {
  static final byte[] NONE = {};

  private Frames() {}

  static byte[] of(EventKind kind, Object data) {
    return ("event: " + Json.name(kind) + "\ndata: " + Json.write(data) + "\n\n").getBytes(UTF_8);
  }

  /** Serialised once for all streams, and never if no stream takes it. */
  static Supplier<byte[]> lazy(EventKind kind, Object data) {
    return SingletonSupplier.of(() -> of(kind, data))::obtain;
  }
}
