@NullMarked
package org.shorewatch.modem.dsc;

import org.jspecify.annotations.NullMarked;
