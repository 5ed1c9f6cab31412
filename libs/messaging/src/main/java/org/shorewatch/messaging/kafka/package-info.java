@NullMarked
package org.shorewatch.messaging.kafka;

import org.jspecify.annotations.NullMarked;
