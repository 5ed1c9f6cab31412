@NullMarked
package org.shorewatch.modem.dsp;

import org.jspecify.annotations.NullMarked;
