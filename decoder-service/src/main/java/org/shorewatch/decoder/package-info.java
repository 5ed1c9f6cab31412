@NullMarked
package org.shorewatch.decoder;

import org.jspecify.annotations.NullMarked;
