package org.shorewatch.dashboard.audit;

import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;

/** What the handlers of a request tell the audit log about it. */
public final class Audited {
  private static final String ACTOR = Audited.class.getName() + ".actor";
  private static final String NOTE = Audited.class.getName() + ".note";

  private Audited() {}

  public static void by(ServerWebExchange exchange, String actor) {
    exchange.getAttributes().put(ACTOR, actor);
  }

  /** A request with a note is always recorded. Put no secret in one. */
  public static void note(ServerWebExchange exchange, String note) {
    exchange.getAttributes().put(NOTE, note);
  }

  static @Nullable String actorOf(ServerWebExchange exchange) {
    return exchange.getAttribute(ACTOR);
  }

  static @Nullable String noteOf(ServerWebExchange exchange) {
    return exchange.getAttribute(NOTE);
  }
}
