package org.shorewatch.procedure.incident;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who does something, and when; {@code by} is null when the platform does. */
public record Act(@Nullable String by, Instant at) {}
