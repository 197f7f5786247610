/** Getting started: the perspective, the wizards for projects and files, and the project of examples. */
package org.dual.lang.ui.wizards;
