package org.shorewatch.edge.receive;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.health.Health;

/** One watched frequency and its state, which outlasts any one connection to the radio. */
public final class Receiver {
  private final Channel channel;
  private volatile Health health = Health.disconnected("no data has arrived yet");
  private volatile @Nullable Instant lastCallAt;
  private volatile boolean busy;
  private volatile boolean selfTested;

  public Receiver(Channel channel) {
    this.channel = channel;
  }

  public Channel channel() {
    return channel;
  }

  public Health health() {
    return health;
  }

  public void setHealth(Health health) {
    this.health = health;
  }

  public @Nullable Instant lastCallAt() {
    return lastCallAt;
  }

  public void heardCall(Instant at) {
    lastCallAt = at;
  }

  /** Whether someone is calling now. A receiver that has failed cannot say, and blocks nothing. */
  public boolean busy() {
    return busy && health.isWorking();
  }

  public void setBusy(boolean busy) {
    this.busy = busy;
  }

  /** Whether the platform should expect self-tests from this receiver. */
  public boolean selfTested() {
    return selfTested;
  }

  public void promiseSelfTests() {
    selfTested = true;
  }
}
