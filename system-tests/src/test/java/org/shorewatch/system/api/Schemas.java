package org.shorewatch.system.api;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.service.web.Page;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * JSON Schemas for the records and enums of the API, with nullness from their JSpecify annotations.
 */
final class Schemas {
  /** An answer has every field, null or not. A request may leave out those that can be null. */
  enum Use {
    ANSWER,
    REQUEST
  }

  private static final Map<Class<?>, String> PLAIN =
      Map.of(
          String.class, "string",
          Character.class, "string",
          Boolean.class, "boolean",
          Integer.class, "integer",
          Long.class, "integer",
          Double.class, "number",
          Instant.class, "string date-time",
          LocalDate.class, "string date",
          Duration.class, "string duration",
          LocalTime.class, "string");

  final Map<String, ObjectNode> named = new TreeMap<>();

  /** Names that more than one type would take. */
  final Set<String> clashes = new HashSet<>();

  private final Set<String> knownClashes;
  private final Map<String, Class<?>> owners = new HashMap<>();

  Schemas(Set<String> knownClashes) {
    this.knownClashes = knownClashes;
  }

  static ObjectNode node() {
    return Json.MAPPER.createObjectNode();
  }

  static Class<?> raw(AnnotatedType type) {
    return ResolvableType.forType(type.getType()).toClass();
  }

  static AnnotatedType argument(AnnotatedType type, int index) {
    return ((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments()[index];
  }

  static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  ObjectNode of(AnnotatedType type, Use use) {
    ObjectNode schema = nonNull(type, use);
    if (!isNullable(type) || schema.isEmpty()) {
      return schema;
    }
    if (schema.has("type")) {
      String plain = schema.get("type").asString();
      schema.putArray("type").add(plain).add("null");
      return schema;
    }
    ObjectNode either = node();
    either.putArray("oneOf").add(schema).addObject().put("type", "null");
    return either;
  }

  ObjectNode nonNull(AnnotatedType type, Use use) {
    Class<?> raw = raw(type);
    if (Collection.class.isAssignableFrom(raw)) {
      return node().put("type", "array").set("items", of(argument(type, 0), use));
    }
    if (Map.class.isAssignableFrom(raw)) {
      return node().put("type", "object").set("additionalProperties", of(argument(type, 1), use));
    }
    if (raw == Page.class) {
      ObjectNode page = node().put("type", "object");
      ObjectNode fields = page.putObject("properties");
      fields.putObject("items").put("type", "array").set("items", of(argument(type, 0), use));
      fields
          .putObject("next")
          .put("description", "The `cursor` of the next page; null at the end.")
          .putArray("type")
          .add("string")
          .add("null");
      page.putArray("required").add("items").add("next");
      return page;
    }
    return of(raw, use);
  }

  ObjectNode of(Class<?> type, Use use) {
    String plain = PLAIN.get(ClassUtils.resolvePrimitiveIfNecessary(type));
    if (plain != null) {
      String[] words = plain.split(" ", 2);
      ObjectNode schema = node().put("type", words[0]);
      return words.length == 1 ? schema : schema.put("format", words[1]);
    }
    if (type == Object.class || JsonNode.class.isAssignableFrom(type)) {
      return node();
    }
    if (!type.isRecord() && !type.isEnum()) {
      throw new IllegalArgumentException(
          "The API uses records and enums, and cannot describe " + type);
    }
    String name = nameOf(type, use);
    if (!named.containsKey(name)) {
      named.put(name, node());
      define(named.get(name), type, use);
    }
    return node().put("$ref", "#/components/schemas/" + name);
  }

  static ObjectNode described(ObjectNode schema, String description) {
    return StringUtils.hasText(description) ? schema.put("description", description) : schema;
  }

  private void define(ObjectNode schema, Class<?> type, Use use) {
    Javadoc doc = Javadoc.of(type);
    described(schema, doc.summary());
    if (type.isEnum()) {
      schema.put("type", "string").set("enum", Json.MAPPER.valueToTree(type.getEnumConstants()));
      return;
    }
    ObjectNode fields = schema.put("type", "object").putObject("properties");
    ArrayNode required = schema.putArray("required");
    for (RecordComponent field : type.getRecordComponents()) {
      fields.set(
          field.getName(),
          described(of(field.getAnnotatedType(), use), doc.components().get(field.getName())));
      if (use == Use.ANSWER || !isOptional(field)) {
        required.add(field.getName());
      }
    }
  }

  private static boolean isOptional(RecordComponent field) {
    return isNullable(field.getAnnotatedType()) || field.getType() == boolean.class;
  }

  private String nameOf(Class<?> type, Use use) {
    Class<?> outer = type.getEnclosingClass();
    String name =
        (outer != null && outer.isRecord() ? outer.getSimpleName() : "") + type.getSimpleName();
    if (use == Use.REQUEST
        && type.isRecord()
        && !name.contains("Request")
        && Stream.of(type.getRecordComponents()).anyMatch(Schemas::isOptional)) {
      name += "Request";
    }
    if (knownClashes.contains(name)) {
      name = StringUtils.capitalize(type.getPackageName().split("\\.", -1)[2]) + name;
    }
    if (owners.computeIfAbsent(name, any -> type) != type) {
      clashes.add(name);
      define(node(), type, use);
    }
    return name;
  }
}
