@NullMarked
package org.shorewatch.modem.navtex;

import org.jspecify.annotations.NullMarked;
