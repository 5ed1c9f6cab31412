package org.shorewatch.dashboard.session;

import java.time.Duration;
import java.util.Optional;
import org.shorewatch.dashboard.secret.Seal;
import org.shorewatch.dashboard.secret.Secrets;
import org.springframework.http.ResponseCookie;
import org.springframework.web.server.ServerWebExchange;

/** A value that the browser keeps for us, and can neither read nor alter. */
public final class SealedCookie<T> {
  private final String name;
  private final Seal<T> seal;
  private final Duration life;
  private final String sameSite;

  public SealedCookie(
      String secret, String purpose, Class<T> type, Duration life, String sameSite) {
    // Cookies ignore ports, so two platforms on one host would log each other's consoles out.
    this.name =
        "shorewatch-" + purpose + "-" + Secrets.digest("cookie name\n" + secret).substring(0, 6);
    this.seal = new Seal<>(secret, purpose, type);
    this.life = life;
    this.sameSite = sameSite;
  }

  public Optional<T> read(ServerWebExchange exchange) {
    return Optional.ofNullable(exchange.getRequest().getCookies().getFirst(name))
        .flatMap(cookie -> seal.open(cookie.getValue()));
  }

  public void write(ServerWebExchange exchange, T value) {
    set(exchange, seal.close(value), life);
  }

  public void clear(ServerWebExchange exchange) {
    set(exchange, "", Duration.ZERO);
  }

  private void set(ServerWebExchange exchange, String value, Duration maxAge) {
    exchange
        .getResponse()
        .getCookies()
        .set(
            name,
            ResponseCookie.from(name, value)
                .path("/")
                .httpOnly(true)
                .secure("https".equals(exchange.getRequest().getURI().getScheme()))
                .sameSite(sameSite)
                .maxAge(maxAge)
                .build());
  }
}
