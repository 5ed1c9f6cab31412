@NullMarked
package org.shorewatch.service.web;

import org.jspecify.annotations.NullMarked;
