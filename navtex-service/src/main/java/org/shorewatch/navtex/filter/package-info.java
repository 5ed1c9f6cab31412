@NullMarked
package org.shorewatch.navtex.filter;

import org.jspecify.annotations.NullMarked;
