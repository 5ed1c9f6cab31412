package org.shorewatch.messaging.kafka;

/** A subscription, as its owner sees it. */
interface Reader extends Subscription {
  void start();

  /** Asks it to stop, and runs {@code stopped} when it has. */
  void stop(Runnable stopped);
}
