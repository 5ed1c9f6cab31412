package org.shorewatch.messaging.kafka;

/** One running reader of a topic. */
public interface Subscription {
  /** Its group, or the topic that it follows. */
  String name();

  /** It has joined its group, or has read up to where the topic ended when it started. */
  boolean isReady();

  /** It has been held up on the same records for a long while. */
  boolean isStalled();

  /** It has partitions to read. Of a group on a one-partition topic, that is one instance. */
  boolean isActive();

  Progress progress();
}
