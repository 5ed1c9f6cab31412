@NullMarked
package org.shorewatch.procedure.transmit;

import org.jspecify.annotations.NullMarked;
