package org.shorewatch.dashboard.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.Map;

/**
 * The authorization code flow with PKCE. The provider is looked up afresh for each sign-on, so the
 * front door starts without it and follows a change of its keys. Every method blocks.
 */
final class Provider {
  private static final int PATIENCE_MS = 5000;
  private static final int MAX_KEYS_BYTES = 256 * 1024;

  private final OidcSettings settings;

  Provider(OidcSettings settings) {
    this.settings = settings;
  }

  URI loginPage(Attempt attempt) throws IOException {
    Scope scope = Scope.parse(settings.scopes());
    scope.add("openid");
    return new AuthenticationRequest.Builder(
            ResponseType.CODE, scope, new ClientID(settings.clientId()), attempt.callback())
        .endpointURI(discover().getAuthorizationEndpointURI())
        .state(new State(attempt.state()))
        .nonce(new Nonce(attempt.nonce()))
        .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
        .build()
        .toURI();
  }

  /**
   * The claims of the ID token, once its signature, issuer, audience, age and nonce have passed.
   */
  Map<String, Object> redeem(String code, Attempt attempt) throws IOException {
    OIDCProviderMetadata provider = discover();
    try {
      JWT token = idToken(provider, code, attempt);
      // Only a key that the provider publishes will do: not "none", and no shared secret.
      if (!(token.getHeader().getAlgorithm() instanceof JWSAlgorithm algorithm)
          || !JWSAlgorithm.Family.SIGNATURE.contains(algorithm)) {
        throw new IOException("the ID token is not signed with a public-key algorithm");
      }
      return new IDTokenValidator(
              provider.getIssuer(),
              new ClientID(settings.clientId()),
              algorithm,
              provider.getJWKSetURI().toURL(),
              new DefaultResourceRetriever(PATIENCE_MS, PATIENCE_MS, MAX_KEYS_BYTES))
          .validate(token, new Nonce(attempt.nonce()))
          .toJSONObject();
    } catch (GeneralException | BadJOSEException | JOSEException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private JWT idToken(OIDCProviderMetadata provider, String code, Attempt attempt)
      throws IOException, GeneralException {
    HTTPRequest request =
        new TokenRequest.Builder(
                provider.getTokenEndpointURI(),
                new ClientSecretBasic(
                    new ClientID(settings.clientId()), new Secret(settings.clientSecret())),
                new AuthorizationCodeGrant(
                    new AuthorizationCode(code),
                    attempt.callback(),
                    new CodeVerifier(attempt.verifier())))
            .build()
            .toHTTPRequest();
    request.setConnectTimeout(PATIENCE_MS);
    request.setReadTimeout(PATIENCE_MS);
    TokenResponse answer = OIDCTokenResponseParser.parse(request.send());
    if (!(answer instanceof OIDCTokenResponse tokens)) {
      throw new IOException(
          "it refused the code: " + answer.toErrorResponse().getErrorObject().toJSONObject());
    }
    JWT token = tokens.getOIDCTokens().getIDToken();
    if (token == null) {
      throw new IOException("it gave no ID token");
    }
    return token;
  }

  private OIDCProviderMetadata discover() throws IOException {
    try {
      return OIDCProviderMetadata.resolve(new Issuer(settings.issuer()), PATIENCE_MS, PATIENCE_MS);
    } catch (GeneralException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
