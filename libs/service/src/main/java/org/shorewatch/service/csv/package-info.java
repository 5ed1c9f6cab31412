@NullMarked
package org.shorewatch.service.csv;

import org.jspecify.annotations.NullMarked;
