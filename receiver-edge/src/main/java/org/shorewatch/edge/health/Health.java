package org.shorewatch.edge.health;

import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.radio.ReceiverStatus.Audio;
import org.shorewatch.messaging.radio.ReceiverStatus.Condition;

/** How a receiver's input is doing; {@code fault} says why it is not working. */
public record Health(Condition condition, @Nullable String fault, @Nullable Audio audio) {
  public static final Health WORKING = new Health(Condition.WORKING, null, null);

  public static Health disconnected(String cause) {
    return new Health(Condition.DISCONNECTED, cause, null);
  }

  public boolean isWorking() {
    return condition == Condition.WORKING;
  }
}
