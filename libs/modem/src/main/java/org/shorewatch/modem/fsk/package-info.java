@NullMarked
package org.shorewatch.modem.fsk;

import org.jspecify.annotations.NullMarked;
