@NullMarked
package org.shorewatch.messaging.incident;

import org.jspecify.annotations.NullMarked;
