@NullMarked
package org.shorewatch.simulator.demo;

import org.jspecify.annotations.NullMarked;
