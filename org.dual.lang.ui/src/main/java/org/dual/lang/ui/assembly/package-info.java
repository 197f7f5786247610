/** Steps of the build that assemble an Eclipse and an update site. They are no part of the shipped plug-in. */
package org.dual.lang.ui.assembly;
