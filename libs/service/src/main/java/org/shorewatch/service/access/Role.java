package org.shorewatch.service.access;

/** Each role may do all that the ones before it may. */
public enum Role {
  VIEWER,
  OPERATOR,
  ADMINISTRATOR
}
