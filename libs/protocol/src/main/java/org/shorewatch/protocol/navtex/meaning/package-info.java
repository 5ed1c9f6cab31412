@NullMarked
package org.shorewatch.protocol.navtex.meaning;

import org.jspecify.annotations.NullMarked;
