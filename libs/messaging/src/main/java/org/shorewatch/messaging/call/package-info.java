@NullMarked
package org.shorewatch.messaging.call;

import org.jspecify.annotations.NullMarked;
