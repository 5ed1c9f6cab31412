package org.shorewatch.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.shorewatch.messaging.Json;

/**
 * An OpenID provider that signs in whoever it is told to, and checks the client's secret and PKCE.
 */
final class MockProvider extends Mock {
  enum Signature {
    GOOD,
    FOREIGN,
    NONE
  }

  private static final String CLIENT =
      "Basic " + Base64.getEncoder().encodeToString("shorewatch:hush".getBytes(UTF_8));

  volatile Map<String, Object> claims = Map.of();
  volatile Signature signature = Signature.GOOD;
  private final RSAKey key = newKey();
  private final Map<String, Map<String, List<String>>> requestsByCode = new ConcurrentHashMap<>();

  Map<String, Object> settings() {
    return Map.of(
        "shorewatch.oidc.issuer", address(),
        "shorewatch.oidc.client-id", "shorewatch",
        "shorewatch.oidc.client-secret", "hush",
        "shorewatch.oidc.label", "Coastguard login",
        "shorewatch.oidc.groups-claim", "realm.roles",
        "shorewatch.oidc.viewers", "staff",
        "shorewatch.oidc.operators", "watch,relief",
        "shorewatch.oidc.transmitters", "radio");
  }

  @Override
  void serve(HttpExchange exchange) throws IOException {
    switch (exchange.getRequestURI().getPath()) {
      case "/authorize" -> authorize(exchange);
      case "/token" -> redeem(exchange);
      case "/keys" -> answer(exchange, 200, new JWKSet(key).toJSONObject());
      default ->
          answer(
              exchange,
              200,
              Map.of(
                  "issuer", address(),
                  "authorization_endpoint", address() + "/authorize",
                  "token_endpoint", address() + "/token",
                  "jwks_uri", address() + "/keys",
                  "subject_types_supported", List.of("public")));
    }
  }

  private void authorize(HttpExchange exchange) throws IOException {
    Map<String, List<String>> request =
        URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
    String code = UUID.randomUUID().toString();
    requestsByCode.put(code, request);
    exchange
        .getResponseHeaders()
        .set(
            "Location",
            request.get("redirect_uri").get(0)
                + "?code="
                + code
                + "&state="
                + request.get("state").get(0));
    exchange.sendResponseHeaders(302, -1);
  }

  private void redeem(HttpExchange exchange) throws IOException {
    Map<String, List<String>> form =
        URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    Map<String, List<String>> request = requestsByCode.remove(form.get("code").get(0));
    String challenge =
        CodeChallenge.compute(
                CodeChallengeMethod.S256, new CodeVerifier(form.get("code_verifier").get(0)))
            .getValue();
    if (request == null
        || !CLIENT.equals(exchange.getRequestHeaders().getFirst("Authorization"))
        || !request.get("code_challenge").contains(challenge)
        || !request.get("redirect_uri").equals(form.get("redirect_uri"))) {
      answer(exchange, 400, Map.of("error", "invalid_grant"));
      return;
    }
    long now = Instant.now().getEpochSecond();
    Map<String, Object> all =
        new HashMap<>(
            Map.of(
                "iss",
                address(),
                "aud",
                "shorewatch",
                "iat",
                now,
                "exp",
                now + 300,
                "nonce",
                request.get("nonce").get(0)));
    all.putAll(claims);
    answer(
        exchange,
        200,
        Map.of(
            "access_token", "unused", "token_type", "Bearer", "id_token", sign(Json.write(all))));
  }

  private String sign(String json) throws IOException {
    if (signature == Signature.NONE) {
      return Base64URL.encode("{\"alg\":\"none\"}") + "." + Base64URL.encode(json) + ".";
    }
    var token = new JWSObject(new JWSHeader(JWSAlgorithm.RS256), new Payload(json));
    try {
      token.sign(new RSASSASigner(signature == Signature.GOOD ? key : newKey()));
    } catch (JOSEException e) {
      throw new IOException(e);
    }
    return token.serialize();
  }

  private static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
