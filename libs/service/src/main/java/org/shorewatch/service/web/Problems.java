package org.shorewatch.service.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.kafka.TryAgain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;

/** Answers every failure, in a filter or a controller, as Problem Details (RFC 9457). */
@Order(-2)
public final class Problems implements WebExceptionHandler {
  private static final Logger log = LoggerFactory.getLogger(Problems.class);

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
    return exchange.getResponse().isCommitted()
        ? Mono.error(failure)
        : write(exchange, explain(failure));
  }

  public static Mono<Void> write(ServerWebExchange exchange, ErrorResponse refusal) {
    ProblemDetail problem = refusal.getBody();
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("title", Objects.requireNonNullElse(problem.getTitle(), "Error"));
    body.put("status", problem.getStatus());
    body.put("detail", Objects.requireNonNullElse(problem.getDetail(), "The request was refused."));
    body.putAll(Objects.requireNonNullElse(problem.getProperties(), Map.of()));
    ServerHttpResponse response = exchange.getResponse();
    response.setStatusCode(refusal.getStatusCode());
    response.getHeaders().putAll(refusal.getHeaders());
    response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    return response.writeWith(
        Mono.just(response.bufferFactory().wrap(Json.MAPPER.writeValueAsBytes(body))));
  }

  private static ErrorResponse explain(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof UnsupportedMediaTypeStatusException) {
      return new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "Set the Content-Type header to the body's type, such as application/json or text/csv.");
    }
    if (failure instanceof MissingRequestValueException missing) {
      return Refusal.badParameter(missing.getName(), "is required");
    }
    if (failure instanceof WebExchangeBindException binding && binding.getFieldError() != null) {
      FieldError field = binding.getFieldError();
      return Refusal.badParameter(
          field.getField(),
          field.contains(TypeMismatchException.class)
              ? fault(field.unwrap(TypeMismatchException.class))
              : "is not valid");
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      if (cause instanceof DataBufferLimitException) {
        return new Refusal(
            HttpStatus.CONTENT_TOO_LARGE, "The body is too large. " + cause.getMessage());
      }
      if (failure instanceof ErrorResponse && cause instanceof TypeMismatchException mismatch) {
        return Refusal.badParameter(
            Objects.requireNonNullElse(mismatch.getPropertyName(), "parameter"), fault(mismatch));
      }
      if (failure instanceof ErrorResponse && cause instanceof JacksonException json) {
        return badJson(json);
      }
    }
    return failure instanceof ErrorResponse response ? response : notTheRequestsFault(failure);
  }

  private static String fault(TypeMismatchException mismatch) {
    Throwable cause = NestedExceptionUtils.getMostSpecificCause(mismatch);
    return cause instanceof NumberFormatException
        ? "must be a number"
        : "is not valid: " + cause.getMessage();
  }

  private static Refusal badJson(JacksonException failure) {
    if (failure.getCause() instanceof Refusal refusal) {
      return refusal;
    }
    String field =
        failure.getPath().stream()
            .map(JacksonException.Reference::getPropertyName)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("."));
    String reason =
        failure.getCause() instanceof IllegalArgumentException rule ? ": " + rule.getMessage() : "";
    return Refusal.badParameter(
        field.isEmpty() ? "body" : field,
        (field.isEmpty() && reason.isEmpty()
                ? "is not the JSON that this route takes"
                : "is not valid")
            + reason);
  }

  private static Refusal notTheRequestsFault(Throwable failure) {
    if (failure instanceof DataAccessResourceFailureException
        || failure instanceof CannotCreateTransactionException) {
      return new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "The database does not answer. Alarms still sound; try again shortly.");
    }
    if (failure instanceof TryAgain) {
      return new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE, failure.getMessage() + ". Try again shortly.");
    }
    log.error("A request failed", failure);
    if (failure instanceof DataIntegrityViolationException) {
      return new Refusal(
          HttpStatus.BAD_REQUEST,
          "The request holds a value that cannot be stored, such as a NUL character or a date out of range.");
    }
    return new Refusal(
        HttpStatus.INTERNAL_SERVER_ERROR, "The request failed; the service's log has the cause.");
  }
}
