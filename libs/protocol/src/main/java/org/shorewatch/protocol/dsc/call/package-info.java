@NullMarked
package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.NullMarked;
