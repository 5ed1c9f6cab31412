@NullMarked
package org.shorewatch.simulator.scenario;

import org.jspecify.annotations.NullMarked;
