@NullMarked
package org.shorewatch.alert.health;

import org.jspecify.annotations.NullMarked;
