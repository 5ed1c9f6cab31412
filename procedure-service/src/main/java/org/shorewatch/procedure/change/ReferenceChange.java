package org.shorewatch.procedure.change;

/** Raised within the transaction that changes a site, an area or a register. */
public record ReferenceChange() {}
