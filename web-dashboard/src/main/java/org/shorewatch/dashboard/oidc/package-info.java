@NullMarked
package org.shorewatch.dashboard.oidc;

import org.jspecify.annotations.NullMarked;
