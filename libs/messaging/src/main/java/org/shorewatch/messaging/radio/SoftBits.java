package org.shorewatch.messaging.radio;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Base64;

/**
 * Log-likelihood ratios, ln(P(1) / P(0)), as Base64 of one signed byte a bit in steps of 1/8. A 1
 * is the lower tone.
 */
public record SoftBits(@JsonValue String base64) {
  private static final float STEPS_PER_UNIT = 8;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public SoftBits {}

  public static SoftBits of(float[] llrs) {
    byte[] steps = new byte[llrs.length];
    for (int i = 0; i < llrs.length; i++) {
      steps[i] = (byte) Math.max(-127, Math.min(127, Math.round(llrs[i] * STEPS_PER_UNIT)));
    }
    return new SoftBits(Base64.getEncoder().encodeToString(steps));
  }

  public float[] llrs() {
    byte[] steps = Base64.getDecoder().decode(base64);
    float[] llrs = new float[steps.length];
    for (int i = 0; i < steps.length; i++) {
      llrs[i] = steps[i] / STEPS_PER_UNIT;
    }
    return llrs;
  }
}
