package org.shorewatch.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoder;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtEncoder;
import org.springframework.security.oauth2.jwt.NimbusReactiveJwtDecoder;
import org.springframework.security.oauth2.jwt.ReactiveJwtDecoder;

/** The front door's signed, short-lived word on who is calling. Checking one needs no database. */
public final class CallerTokens {
  private static final Duration LIFE = Duration.ofMinutes(5);
  private static final String AUDIENCE = "shorewatch-services";

  private final SecretKey key;
  private final JwtEncoder encoder;

  public CallerTokens(String secret) {
    key = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
    encoder = NimbusJwtEncoder.withSecretKey(key).build();
  }

  /** For the {@code Authorization: Bearer} header of a request to a service. */
  public String issue(Caller caller) {
    JwtClaimsSet claims =
        JwtClaimsSet.builder()
            .subject(caller.name())
            .audience(List.of(AUDIENCE))
            .expiresAt(Instant.now().plus(LIFE))
            .claim("role", caller.role().name())
            .claim("transmit", caller.mayTransmit())
            .build();
    return encoder.encode(JwtEncoderParameters.from(claims)).getTokenValue();
  }

  ReactiveJwtDecoder decoder() {
    NimbusReactiveJwtDecoder decoder = NimbusReactiveJwtDecoder.withSecretKey(key).build();
    decoder.setJwtValidator(
        JwtValidators.createDefaultWithValidators(new JwtAudienceValidator(AUDIENCE)));
    return decoder;
  }

  static Caller callerOf(Jwt token) {
    return new Caller(
        Objects.requireNonNull(token.getSubject()),
        Role.valueOf(Objects.requireNonNull(token.getClaimAsString("role"))),
        Boolean.TRUE.equals(token.getClaimAsBoolean("transmit")));
  }
}
