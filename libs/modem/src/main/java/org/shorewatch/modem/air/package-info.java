@NullMarked
package org.shorewatch.modem.air;

import org.jspecify.annotations.NullMarked;
