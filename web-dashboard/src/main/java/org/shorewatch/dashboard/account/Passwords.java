package org.shorewatch.dashboard.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.shorewatch.service.web.Refusal;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** Salted bcrypt hashes. Making or checking one is slow on purpose: stay off the event loop. */
public final class Passwords {
  static final int MIN_CHARACTERS = 12;

  /** bcrypt reads no further. */
  static final int MAX_BYTES = 72;

  private static final int COST = 11;

  private Passwords() {}

  static boolean isAllowed(String password) {
    return password.codePointCount(0, password.length()) >= MIN_CHARACTERS
        && bytes(password).length <= MAX_BYTES;
  }

  static String hash(String password) {
    if (!isAllowed(password)) {
      throw Refusal.badParameter(
          "password",
          "must have at least "
              + MIN_CHARACTERS
              + " characters and at most "
              + MAX_BYTES
              + " bytes");
    }
    return BCrypt.hashpw(bytes(password), BCrypt.gensalt(COST));
  }

  /** It takes as long without a hash, so that the delay does not tell which names exist. */
  public static boolean match(String password, @Nullable String hash) {
    byte[] bytes = bytes(password);
    return bytes.length <= MAX_BYTES
        && BCrypt.checkpw(bytes, hash == null ? BCrypt.gensalt(COST) : hash);
  }

  /** Keyboards differ in how they compose accented letters. */
  private static byte[] bytes(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8);
  }
}
