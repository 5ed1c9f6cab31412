@NullMarked
package org.shorewatch.testing;

import org.jspecify.annotations.NullMarked;
