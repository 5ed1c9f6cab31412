package org.shorewatch.messaging;

import java.time.Instant;

/** A receiver's marked call has come through its demodulator, Kafka and the decoder. */
public record SelfTestPassed(String site, String receiver, double frequencyKhz, Instant heardAt) {}
