@NullMarked
package org.shorewatch.alert;

import org.jspecify.annotations.NullMarked;
