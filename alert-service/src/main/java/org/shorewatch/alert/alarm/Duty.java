package org.shorewatch.alert.alarm;

import java.util.function.BooleanSupplier;

/** Whether this is the one instance that raises alarms now. Timed work runs only there. */
public record Duty(BooleanSupplier holder) {
  public boolean isOurs() {
    return holder.getAsBoolean();
  }
}
