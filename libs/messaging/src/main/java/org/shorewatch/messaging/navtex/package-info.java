@NullMarked
package org.shorewatch.messaging.navtex;

import org.jspecify.annotations.NullMarked;
