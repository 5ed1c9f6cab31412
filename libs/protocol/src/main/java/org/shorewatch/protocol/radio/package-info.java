@NullMarked
package org.shorewatch.protocol.radio;

import org.jspecify.annotations.NullMarked;
