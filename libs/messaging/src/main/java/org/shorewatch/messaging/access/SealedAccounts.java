package org.shorewatch.messaging.access;

/** The front door's users and tokens, encrypted, for an instance that has no database. */
public record SealedAccounts(String sealed) {}
