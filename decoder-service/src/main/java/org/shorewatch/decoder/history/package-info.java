@NullMarked
package org.shorewatch.decoder.history;

import org.jspecify.annotations.NullMarked;
