/** Writing that loses nothing and fails clearly, for the tools and for running programs alike. */
package org.dual.lang.runtime.io;
