package org.shorewatch.edge.receive;

import org.shorewatch.messaging.Topic;

/** The way to the platform. Sending is thread-safe, and never waits for the network. */
public interface Uplink {
  <T> void send(Topic<T> topic, T record);
}
