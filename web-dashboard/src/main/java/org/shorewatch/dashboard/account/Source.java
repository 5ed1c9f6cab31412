package org.shorewatch.dashboard.account;

/** How a caller proves who they are. */
public enum Source {
  LOCAL,
  OIDC,
  TOKEN
}
