package org.shorewatch.system.api;

import static org.shorewatch.system.api.Schemas.node;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.system.api.Schemas.Use;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.ValueConstants;
import reactor.core.publisher.Mono;
import tools.jackson.databind.node.ObjectNode;

/** Describes a route from the signature of its handler. */
record Operations(Schemas schemas) {
  private static final String JSON = "application/json";
  private static final Map<String, String> EXPORTS =
      Map.of("csv", "text/csv", "jsonl", "application/jsonl", "geojson", "application/geo+json");

  ObjectNode describe(Route route, Access access) {
    String id = route.handler().getName();
    ObjectNode operation =
        node()
            .put("operationId", id)
            .put("summary", inWords(id))
            .put("description", access.inWords);
    operation.putArray("tags").add(route.path().replaceFirst("^(/api/v1)?/(\\w+).*", "$2"));
    if (access == Access.ANYONE) {
      operation.putArray("security");
    }
    for (Parameter parameter : route.handler().getParameters()) {
      addInput(operation, parameter);
    }
    ObjectNode responses = operation.putObject("responses");
    addAnswer(responses, route);
    responses.putObject("default").put("$ref", "#/components/responses/Problem");
    return operation;
  }

  private void addInput(ObjectNode operation, Parameter parameter) {
    AnnotatedType type = parameter.getAnnotatedType();
    var query = AnnotatedElementUtils.findMergedAnnotation(parameter, RequestParam.class);
    var header = AnnotatedElementUtils.findMergedAnnotation(parameter, RequestHeader.class);
    if (parameter.isAnnotationPresent(PathVariable.class)) {
      addParameter(operation, parameter.getName(), "path", type, true);
    } else if (query != null) {
      boolean required =
          query.required() && query.defaultValue().equals(ValueConstants.DEFAULT_NONE);
      addParameter(
          operation,
          query.name().isEmpty() ? parameter.getName() : query.name(),
          "query",
          type,
          required);
    } else if (header != null) {
      addParameter(operation, header.name(), "header", type, header.required());
    } else if (parameter.isAnnotationPresent(ModelAttribute.class)) {
      Javadoc doc = Javadoc.of(parameter.getType());
      for (RecordComponent field : parameter.getType().getRecordComponents()) {
        Schemas.described(
            addParameter(operation, field.getName(), "query", field.getAnnotatedType(), true),
            doc.components().get(field.getName()));
      }
    } else if (parameter.isAnnotationPresent(RequestBody.class)) {
      ObjectNode content =
          operation.putObject("requestBody").put("required", true).putObject("content");
      if (parameter.getType() == byte[].class) {
        content.putObject("application/octet-stream");
      } else {
        content.putObject(JSON).set("schema", schemas.nonNull(type, Use.REQUEST));
      }
    }
  }

  private ObjectNode addParameter(
      ObjectNode operation, String name, String in, AnnotatedType type, boolean required) {
    ObjectNode schema = schemas.nonNull(type, Use.REQUEST);
    ObjectNode parameter =
        operation
            .withArrayProperty("parameters")
            .addObject()
            .put("name", name)
            .put("in", in)
            .put("required", required && !Schemas.isNullable(type));
    if (Collection.class.isAssignableFrom(Schemas.raw(type))) {
      parameter.put("explode", false);
    }
    if (name.equals("limit")) {
      schema
          .put("minimum", 1)
          .put("maximum", PageRequest.MAX_LIMIT)
          .put("default", PageRequest.DEFAULT_LIMIT);
    }
    return parameter.set("schema", schema);
  }

  private void addAnswer(ObjectNode responses, Route route) {
    var declared =
        AnnotatedElementUtils.findMergedAnnotation(route.handler(), ResponseStatus.class);
    HttpStatus status = declared == null ? HttpStatus.OK : declared.code();
    ObjectNode answer =
        responses
            .putObject(Integer.toString(status.value()))
            .put("description", status.getReasonPhrase());
    AnnotatedType type = route.handler().getAnnotatedReturnType();
    while (Schemas.raw(type) == Mono.class || Schemas.raw(type) == ResponseEntity.class) {
      type = Schemas.argument(type, 0);
    }
    String[] produces = route.mapping().produces();
    String media =
        produces.length > 0 ? produces[0] : EXPORTS.get(route.path().replaceFirst(".*\\.", ""));
    Class<?> raw = Schemas.raw(type);
    if (raw == void.class || raw == Void.class) {
      // Such a handler writes its own body, if there is one.
      if (media != null) {
        ObjectNode content = answer.putObject("content").putObject(media);
        if (media.equals("text/event-stream")) {
          answer.put(
              "description", "Server-sent events. `Events` gives the data of each, by its name.");
          content.putObject("schema").put("type", "string");
        }
      }
    } else if (raw == Resource.class || raw == byte[].class) {
      answer.putObject("content").putObject(Objects.requireNonNullElse(media, "*/*"));
    } else {
      answer
          .putObject("content")
          .putObject(Objects.requireNonNullElse(media, JSON))
          .set("schema", schemas.nonNull(type, Use.ANSWER));
    }
  }

  private static String inWords(String methodName) {
    return StringUtils.capitalize(methodName.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
        .replace("navtex", "NAVTEX")
        .replace("csv", "CSV")
        .replace("geo json", "GeoJSON")
        .replace("json lines", "JSON Lines")
        .replace("open api", "OpenAPI");
  }
}
