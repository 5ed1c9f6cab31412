@NullMarked
package org.shorewatch.protocol.navtex.rules;

import org.jspecify.annotations.NullMarked;
