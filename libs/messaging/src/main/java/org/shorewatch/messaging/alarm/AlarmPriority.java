package org.shorewatch.messaging.alarm;

/** Most pressing first. */
public enum AlarmPriority {
  DISTRESS,
  URGENCY,
  SEARCH_AND_RESCUE,
  /** Part of the coast or a frequency is not being watched. */
  COVERAGE,
  /** Something that an incident needs has come due. */
  REMINDER,
  TECHNICAL
}
