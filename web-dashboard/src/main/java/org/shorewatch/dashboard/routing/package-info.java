@NullMarked
package org.shorewatch.dashboard.routing;

import org.jspecify.annotations.NullMarked;
