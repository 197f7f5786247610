package org.dual.lang;

/** Sets the language up without Eclipse's extension registry. */
public class DualStandaloneSetup extends DualStandaloneSetupGenerated {}
