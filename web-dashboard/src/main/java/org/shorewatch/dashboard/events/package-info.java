@NullMarked
package org.shorewatch.dashboard.events;

import org.jspecify.annotations.NullMarked;
