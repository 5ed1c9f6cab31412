@NullMarked
package org.shorewatch.service.database;

import org.jspecify.annotations.NullMarked;
