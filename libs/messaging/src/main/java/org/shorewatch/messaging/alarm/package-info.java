@NullMarked
package org.shorewatch.messaging.alarm;

import org.jspecify.annotations.NullMarked;
