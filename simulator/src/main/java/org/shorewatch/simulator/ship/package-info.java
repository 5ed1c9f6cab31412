@NullMarked
package org.shorewatch.simulator.ship;

import org.jspecify.annotations.NullMarked;
