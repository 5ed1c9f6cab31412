@NullMarked
package org.shorewatch.protocol.dsc.frame;

import org.jspecify.annotations.NullMarked;
