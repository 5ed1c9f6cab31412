package org.shorewatch.messaging.access;

import java.time.Instant;

/** A logout, which every instance of the front door must honour. */
public record EndedSession(String id, Instant at) {}
