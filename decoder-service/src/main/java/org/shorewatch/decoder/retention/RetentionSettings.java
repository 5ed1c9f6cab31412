package org.shorewatch.decoder.retention;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * How long things are kept; a bare number is days, and no value is for ever.
 *
 * @param calls all but distress and urgency calls
 * @param distressCalls distress and urgency calls, on which incidents rest
 * @param audioSize past this, the oldest audio goes sooner
 */
@ConfigurationProperties("shorewatch.retention")
record RetentionSettings(
    @DurationUnit(ChronoUnit.DAYS) @Nullable Duration calls,
    @DurationUnit(ChronoUnit.DAYS) @Nullable Duration distressCalls,
    @DurationUnit(ChronoUnit.DAYS) @DefaultValue("90d") Duration audio,
    @DefaultValue("5GB") DataSize audioSize) {
  RetentionSettings {
    if (isTooShort(calls) || isTooShort(distressCalls) || isTooShort(audio)) {
      throw new IllegalArgumentException(
          "A retention must be a day or more; leave it out to keep calls for ever");
    }
  }

  private static boolean isTooShort(@Nullable Duration kept) {
    return kept != null && kept.toDays() < 1;
  }
}
