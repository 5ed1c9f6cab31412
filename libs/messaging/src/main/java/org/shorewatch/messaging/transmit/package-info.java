@NullMarked
package org.shorewatch.messaging.transmit;

import org.jspecify.annotations.NullMarked;
