@NullMarked
package org.shorewatch.dashboard.audit;

import org.jspecify.annotations.NullMarked;
