@NullMarked
package org.shorewatch.simulator.navtex;

import org.jspecify.annotations.NullMarked;
