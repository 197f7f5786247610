/**
 * What the paper does with a program, for the command, the language server and Eclipse alike: proofs, witnesses,
 * translations, the comparison of strategies and the stages of compilation. Nothing here reads or writes a file.
 */
package org.dual.lang.ide.paper;
