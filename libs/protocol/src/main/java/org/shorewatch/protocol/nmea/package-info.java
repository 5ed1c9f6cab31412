@NullMarked
package org.shorewatch.protocol.nmea;

import org.jspecify.annotations.NullMarked;
