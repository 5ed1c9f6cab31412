@NullMarked
package org.shorewatch.alert.raising;

import org.jspecify.annotations.NullMarked;
