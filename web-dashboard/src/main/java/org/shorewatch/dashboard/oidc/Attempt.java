package org.shorewatch.dashboard.oidc;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import org.shorewatch.dashboard.secret.Secrets;

/** A sign-on in progress. The browser keeps it, so that any instance can finish it. */
record Attempt(String state, String nonce, String verifier, URI callback, Instant expiresAt) {
  static final Duration LIFE = Duration.ofMinutes(10);

  static Attempt begin(URI callback, Instant now) {
    return new Attempt(
        Secrets.random(16), Secrets.random(16), Secrets.random(32), callback, now.plus(LIFE));
  }
}
