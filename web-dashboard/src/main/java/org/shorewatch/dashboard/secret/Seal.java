package org.shorewatch.dashboard.secret;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
import java.text.ParseException;
import java.util.HexFormat;
import java.util.Optional;
import org.shorewatch.messaging.Json;

/**
 * Turns a value into text that only a holder of the platform's secret can read or forge (JWE with
 * AES-GCM). Each purpose has its own key, so text sealed for one is useless for another.
 */
public final class Seal<T> {
  private final byte[] key;
  private final Class<T> type;

  public Seal(String secret, String purpose, Class<T> type) {
    this.key = HexFormat.of().parseHex(Secrets.digest(purpose + "\n" + secret));
    this.type = type;
  }

  public String close(T value) {
    var sealed =
        new JWEObject(
            new JWEHeader(JWEAlgorithm.DIR, EncryptionMethod.A256GCM),
            new Payload(Json.write(value)));
    try {
      sealed.encrypt(new DirectEncrypter(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("Every JDK has AES-GCM", e);
    }
    return sealed.serialize();
  }

  /** Empty for anything that this seal did not close. */
  public Optional<T> open(String text) {
    try {
      JWEObject sealed = JWEObject.parse(text);
      sealed.decrypt(new DirectDecrypter(key));
      return Optional.of(Json.read(sealed.getPayload().toString(), type));
    } catch (ParseException | JOSEException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
