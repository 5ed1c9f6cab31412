@NullMarked
package org.shorewatch.dashboard.limit;

import org.jspecify.annotations.NullMarked;
