@NullMarked
package org.shorewatch.decoder.retention;

import org.jspecify.annotations.NullMarked;
