package org.shorewatch.messaging.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One action at the front door, allowed or refused.
 *
 * @param actor null for a login that failed
 * @param path with its query
 * @param status null if the caller left before the answer, so the action may or may not have
 *     happened
 * @param note what the path does not tell, such as a user's new role
 */
public record AuditRecord(
    String id,
    Instant at,
    @Nullable String actor,
    String address,
    String method,
    String path,
    @Nullable Integer status,
    @Nullable String note) {}
