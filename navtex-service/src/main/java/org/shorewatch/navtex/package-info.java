@NullMarked
package org.shorewatch.navtex;

import org.jspecify.annotations.NullMarked;
