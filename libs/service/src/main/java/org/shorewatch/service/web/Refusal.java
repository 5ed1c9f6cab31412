package org.shorewatch.service.web;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** A request that is turned down, answered as Problem Details with the cause in plain words. */
public final class Refusal extends ErrorResponseException {
  private static final long serialVersionUID = 1L;

  public Refusal(HttpStatus status, String detail) {
    super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
  }

  /**
   * For a query parameter or a field of the body: {@code badParameter("limit", "must be 1 to
   * 500")}.
   */
  public static Refusal badParameter(String name, String fault) {
    return new Refusal(HttpStatus.BAD_REQUEST, "'" + name + "' " + fault + ".")
        .with("parameter", name);
  }

  public static Refusal unauthorized(String detail) {
    var refusal = new Refusal(HttpStatus.UNAUTHORIZED, detail);
    refusal.getHeaders().set("WWW-Authenticate", "Bearer");
    return refusal;
  }

  public static Refusal forbidden(String detail) {
    return new Refusal(HttpStatus.FORBIDDEN, detail);
  }

  public static Refusal notFound(String what) {
    return new Refusal(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
  }

  public static Refusal conflict(String detail) {
    return new Refusal(HttpStatus.CONFLICT, detail);
  }

  /** Adds a member to the answer. */
  public Refusal with(String name, Object value) {
    getBody().setProperty(name, value);
    return this;
  }
}
