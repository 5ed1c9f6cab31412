package org.shorewatch.service.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a list. Pass {@code next} as {@code cursor} for the rest; it is null at the end. */
public record Page<T>(List<T> items, @Nullable String next) {
  public static <T> Page<T> whole(List<T> items) {
    return new Page<>(items, null);
  }
}
