@NullMarked
package org.shorewatch.alert.alarm;

import org.jspecify.annotations.NullMarked;
