@NullMarked
package org.shorewatch.edge.transmit;

import org.jspecify.annotations.NullMarked;
