/** The paper in the workbench: the commands and views for proofs, translations, strategies and stages. */
package org.dual.lang.ui.paper;
