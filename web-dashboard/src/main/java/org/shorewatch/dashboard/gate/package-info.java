@NullMarked
package org.shorewatch.dashboard.gate;

import org.jspecify.annotations.NullMarked;
