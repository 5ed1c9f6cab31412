@NullMarked
package org.shorewatch.simulator.air;

import org.jspecify.annotations.NullMarked;
