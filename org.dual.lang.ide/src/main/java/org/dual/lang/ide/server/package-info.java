/** The language server, which translates the editor services to the Language Server Protocol. */
package org.dual.lang.ide.server;
