@NullMarked
package org.shorewatch.embedded;

import org.jspecify.annotations.NullMarked;
