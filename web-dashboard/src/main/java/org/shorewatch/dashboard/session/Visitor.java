package org.shorewatch.dashboard.session;

import java.util.Optional;
import java.util.function.Supplier;
import org.shorewatch.service.web.Refusal;
import org.springframework.web.server.ServerWebExchange;

/**
 * Someone whose cookie or token was accepted.
 *
 * @param id of the session or the token
 * @param session as it stood when the request came
 * @param standing as it stands whenever it is asked; empty once it has been ended or revoked
 */
public record Visitor(String id, Session session, Supplier<Optional<Session>> standing) {
  private static final String ATTRIBUTE = Visitor.class.getName();

  static Optional<Visitor> ifStanding(String id, Supplier<Optional<Session>> standing) {
    return standing.get().map(session -> new Visitor(id, session, standing));
  }

  public static Visitor of(ServerWebExchange exchange) {
    Visitor visitor = exchange.getAttribute(ATTRIBUTE);
    if (visitor == null) {
      throw Refusal.unauthorized("Log in, or send a token.");
    }
    return visitor;
  }

  public void attachTo(ServerWebExchange exchange) {
    exchange.getAttributes().put(ATTRIBUTE, this);
  }
}
