/**
 * The editor services that read a {@link org.dual.lang.ide.services.Snapshot}: navigation, references, colours, the
 * outline and formatting. They work on offsets, and know neither the protocol nor Eclipse.
 */
package org.dual.lang.ide.services;
