@NullMarked
package org.shorewatch.protocol.dsc.recovery;

import org.jspecify.annotations.NullMarked;
