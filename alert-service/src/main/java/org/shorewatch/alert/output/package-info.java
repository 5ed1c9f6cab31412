@NullMarked
package org.shorewatch.alert.output;

import org.jspecify.annotations.NullMarked;
