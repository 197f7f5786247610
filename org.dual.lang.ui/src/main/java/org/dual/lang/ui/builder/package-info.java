/** The nature and the builder, which check a project's files, mark their problems and write their core D. */
package org.dual.lang.ui.builder;
