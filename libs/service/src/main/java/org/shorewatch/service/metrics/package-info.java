@NullMarked
package org.shorewatch.service.metrics;

import org.jspecify.annotations.NullMarked;
