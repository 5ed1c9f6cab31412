package org.shorewatch.dashboard.account;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.shorewatch.service.web.Refusal;

/** The names of users and tokens. They appear in paths, in logs and beside silenced alarms. */
public final class Names {
  private static final Pattern ALLOWED =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .'@_+-]{0,63}");

  private Names() {}

  public static String tidy(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  static String checked(String name) {
    String tidy = tidy(name);
    if (!ALLOWED.matcher(tidy).matches()) {
      throw Refusal.badParameter(
          "name",
          "must be 1 to 64 letters, digits, spaces and . ' @ _ + -, starting with a letter or digit");
    }
    return tidy;
  }
}
