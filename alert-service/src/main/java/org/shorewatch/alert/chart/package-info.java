@NullMarked
package org.shorewatch.alert.chart;

import org.jspecify.annotations.NullMarked;
