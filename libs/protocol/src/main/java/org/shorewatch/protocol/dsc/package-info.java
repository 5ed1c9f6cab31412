@NullMarked
package org.shorewatch.protocol.dsc;

import org.jspecify.annotations.NullMarked;
