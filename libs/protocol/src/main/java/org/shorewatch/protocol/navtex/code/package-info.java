@NullMarked
package org.shorewatch.protocol.navtex.code;

import org.jspecify.annotations.NullMarked;
