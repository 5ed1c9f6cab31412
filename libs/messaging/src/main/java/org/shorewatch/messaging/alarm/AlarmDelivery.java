package org.shorewatch.messaging.alarm;

import java.time.Instant;

/** An output has taken one event of one alarm, so it is not sent there again. */
public record AlarmDelivery(String id, String output, String alarmId, Instant at) {}
