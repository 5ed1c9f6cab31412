package org.shorewatch.messaging.kafka;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds parsed JSON to its record's nullness annotations, which the parser ignores. */
public final class RequiredFields {
  private record Field(String name, Method accessor, AnnotatedType type) {}

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .filter(component -> !component.getType().isPrimitive())
              .map(
                  component ->
                      new Field(
                          component.getName(),
                          component.getAccessor(),
                          component.getAnnotatedType()))
              .filter(field -> field.accessor().trySetAccessible())
              .toList();
        }
      };

  private RequiredFields() {}

  /** The path of the first field that is null though not {@code @Nullable}. */
  public static Optional<String> firstMissing(Object value) {
    if (value instanceof Record) {
      for (Field field : FIELDS.get(value.getClass())) {
        Optional<String> missing = missing(field.name(), field.type(), read(field, value));
        if (missing.isPresent()) {
          return missing;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> missing(String name, AnnotatedType type, @Nullable Object value) {
    if (value == null) {
      return type.isAnnotationPresent(Nullable.class) ? Optional.empty() : Optional.of(name);
    }
    if (value instanceof Collection<?> items && type instanceof AnnotatedParameterizedType list) {
      AnnotatedType itemType = list.getAnnotatedActualTypeArguments()[0];
      for (Object item : items) {
        Optional<String> missing = missing(name, itemType, item);
        if (missing.isPresent()) {
          return missing;
        }
      }
    }
    return firstMissing(value).map(inner -> name + "." + inner);
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.accessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + field.name(), e);
    }
  }
}
