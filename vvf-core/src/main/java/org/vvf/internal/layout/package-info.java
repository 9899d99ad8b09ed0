/** What several packages need of layouts and fleets beyond their public methods. Not API. */
@NullMarked
package org.vvf.internal.layout;

import org.jspecify.annotations.NullMarked;
