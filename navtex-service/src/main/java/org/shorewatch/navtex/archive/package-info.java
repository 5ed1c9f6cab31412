@NullMarked
package org.shorewatch.navtex.archive;

import org.jspecify.annotations.NullMarked;
