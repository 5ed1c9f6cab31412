@NullMarked
package org.shorewatch.dashboard.secret;

import org.jspecify.annotations.NullMarked;
