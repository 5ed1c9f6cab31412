@NullMarked
package org.shorewatch.modem.iq;

import org.jspecify.annotations.NullMarked;
