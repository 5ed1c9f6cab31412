@NullMarked
package org.shorewatch.protocol.identity;

import org.jspecify.annotations.NullMarked;
